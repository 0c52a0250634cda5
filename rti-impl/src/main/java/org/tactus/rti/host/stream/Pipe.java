package org.tactus.rti.host.stream;

import org.agrona.DirectBuffer;
import org.jspecify.annotations.Nullable;

/** One end of a reliable, bounded, two-way stream of bytes. No method blocks. */
public interface Pipe {
  /** Takes as many of the bytes as there is room for, and returns how many. */
  int write(DirectBuffer buffer, int offset, int length);

  /** Sets what was written on its way, and wakes the far end. */
  void push();

  /** Feeds the bytes that have come to the deframer while it wants them, and returns how many. */
  int read(Deframer deframer);

  /** Why nothing more will come than what {@link #read} has yet to feed, or null. */
  @Nullable String failure();

  /** When the far end last showed life, on the clock of {@link System#nanoTime}. */
  long lastHeardNs();

  /** Whether the far end can read all that was written, even if this end closes now. */
  boolean isDelivered();

  /** Frees this end. */
  void close();
}
