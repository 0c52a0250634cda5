/**
 * What the suite contains: its groups, its cases and the clauses that they cite. It runs nothing.
 */
package org.tactus.conformance.catalog;
