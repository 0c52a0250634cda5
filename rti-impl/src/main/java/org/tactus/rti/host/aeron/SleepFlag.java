package org.tactus.rti.host.aeron;

import io.aeron.Aeron;
import java.lang.invoke.VarHandle;
import org.agrona.concurrent.AtomicBuffer;
import org.agrona.concurrent.status.CountersReader;

/**
 * A word through which a reader says that it is about to sleep, so that writers make a system call
 * only then. The reader raises it, looks for work once more, and sleeps if it is still raised. It
 * counts upwards and is odd while raised, so that each of several readers can tell whether it was
 * lowered in between.
 */
final class SleepFlag {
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

  /** Raises the flag, and returns a ticket that stays the same until the flag is lowered. */
  long raise() {
    while (true) {
      long value = buffer.getLongVolatile(offset);
      if (isRaised(value) || buffer.compareAndSetLong(offset, value, value + 1)) {
        return value | 1;
      }
    }
  }

  /**
   * Lowers the flag, and returns whether that fell to this caller, who must then wake the reader.
   */
  boolean lower() {
    // Else the read could pass the write of the message, and both sides would miss the other.
    VarHandle.fullFence();
    long value = buffer.getLongVolatile(offset);
    return isRaised(value) && buffer.compareAndSetLong(offset, value, value + 1);
  }

  private static boolean isRaised(long value) {
    return (value & 1) != 0;
  }
}
