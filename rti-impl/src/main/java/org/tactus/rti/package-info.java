/** Tactus, a run-time infrastructure for IEEE 1516. This package holds only its factory. */
package org.tactus.rti;
