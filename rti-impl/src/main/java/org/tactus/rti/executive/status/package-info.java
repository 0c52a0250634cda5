/**
 * Describes a federation for the operator's tools: its clocks, classes and instances, and who waits
 * for whom. It reads the other parts and changes none.
 */
package org.tactus.rti.executive.status;
