/** Pacing of logical time by the wall clock. Touches the standard API and {@code forwarding}. */
package org.tactus.plus.pacing;
