package org.tactus.plus.sharedstate;

import org.jspecify.annotations.Nullable;

/**
 * A value from a time on, or the deletion of its instance.
 *
 * @param sequence orders one owner's writes at equal times
 * @param value null for a deletion
 */
@SuppressWarnings("ArrayRecordComponent") // Nobody changes the bytes, or compares writes.
record Write(Moment time, long sequence, byte @Nullable [] value, byte[] tag) implements Outcome {
  /** The sequence number of a write that another federate made. */
  static final long INHERITED = 0;

  static Write deletion(Moment time) {
    return new Write(time, INHERITED, null, new byte[0]);
  }

  boolean isDeletion() {
    return value == null;
  }
}
