/**
 * The executive's side of federation management: who is joined, the shared model, synchronization
 * points, and the table through which the other parts get their calls. It touches no other part.
 */
package org.tactus.rti.executive.federation;
