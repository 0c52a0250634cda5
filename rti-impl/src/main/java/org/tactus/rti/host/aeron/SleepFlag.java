package org.tactus.rti.host.aeron;

import io.aeron.Aeron;
import java.lang.invoke.VarHandle;
import org.agrona.concurrent.AtomicBuffer;
import org.agrona.concurrent.status.CountersReader;

/**
 * A word through which a reader says that it is about to sleep, so that writers make a system call
 * only then. Its lowest bit is the flag. The others can count the news, so that a reader may watch
 * this one word instead of polling its link.
 */
final class SleepFlag {
  private static final long RAISED = 1;
  private static final long ONE_MORE = 2;

  private final AtomicBuffer buffer;
  private final int offset;

  SleepFlag(AtomicBuffer buffer, int offset) {
    this.buffer = buffer;
    this.offset = offset;
  }

  /** The flag in one of the driver's counters, which all its clients share. */
  static SleepFlag inCounter(Aeron client, int counterId) {
    return new SleepFlag(
        client.countersReader().valuesBuffer(), CountersReader.counterOffset(counterId));
  }

  /** A number that changes with each {@link #announce}. */
  long news() {
    return buffer.getLongVolatile(offset) & ~RAISED;
  }

  /** Raises the flag unless there has been news since the given number, and says which. */
  boolean raise(long news) {
    return buffer.compareAndSetLong(offset, news, news | RAISED)
        || buffer.getLongVolatile(offset) == (news | RAISED);
  }

  /** Counts news and lowers the flag. Returns whether the caller must wake the reader. */
  boolean announce() {
    long value;
    do {
      value = buffer.getLongVolatile(offset);
    } while (!buffer.compareAndSetLong(offset, value, (value & ~RAISED) + ONE_MORE));
    return (value & RAISED) != 0;
  }

  /**
   * Lowers the flag without a write if it is down, for a reader that polls once more after raising
   * it. Returns whether the caller must wake the reader.
   */
  boolean lower() {
    // Else the read could pass the write of the message, and both sides would miss the other.
    VarHandle.fullFence();
    long value = buffer.getLongVolatile(offset);
    return (value & RAISED) != 0 && buffer.compareAndSetLong(offset, value, value & ~RAISED);
  }
}
