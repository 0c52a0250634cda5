/**
 * Logical time of any type, as both sides of a link reckon with it: comparison, bounds, the kinds
 * of advance request, and finding a time type by name. It keeps no federation's state.
 */
package org.tactus.rti.clock;
