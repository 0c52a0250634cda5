/**
 * IEEE 1516-2000 time types under the names that programs written for Portico import. The code is
 * Tactus's own, and touches only the standard API.
 */
package org.portico.impl.hla1516.types;
