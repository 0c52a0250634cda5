/**
 * The executive: one single-threaded state machine, {@code (link, message, now) -> messages}, with
 * a part for each service group. Only {@link org.tactus.rti.executive.Executives} and the file
 * store that it hands in touch anything outside it.
 */
package org.tactus.rti.executive;
