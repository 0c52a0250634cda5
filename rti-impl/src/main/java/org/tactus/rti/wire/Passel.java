package org.tactus.rti.wire;

import hla.rti1516e.LogicalTime;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.interest.Box;
import org.tactus.rti.jit.NotInlined;

/**
 * An update's attributes that travel alike, an interaction, or a deletion. It is mutable, so that
 * the sender and the executive can each use one for all their messages.
 */
public final class Passel {
  /** The order of the constants is part of the wire format. */
  public enum Kind {
    UPDATE,
    INTERACTION,
    DELETION
  }

  public static final byte[] NO_BYTES = {};
  private static final int[] NO_POSITIONS = {};
  private static final byte[][] NO_VALUES = {};

  public Kind kind = Kind.UPDATE;

  /** The instance, or the interaction class as sent. */
  public long subject;

  public int sender;

  /** Which of the sender's TSO calls this is part of. */
  public long sequence;

  /** The superclass to whose parameters the executive cut an interaction, or 0. */
  public int promotedTo;

  public int transportation = 1;
  public boolean bestEffort;

  /** Whether it was sent in timestamp order. */
  public boolean timestampOrder;

  /** Whether it was sent above its sender's bound, so that it may be retracted. */
  public boolean retractable;

  public @Nullable LogicalTime<?, ?> time;
  public byte[] tag = NO_BYTES;

  /** The regions that it was sent with; none for the default region. */
  public List<Box> regions = List.of();

  private int count;
  private int[] positions = NO_POSITIONS;
  private byte[][] values = NO_VALUES;

  public int count() {
    return count;
  }

  /** The position in its class of the i-th attribute or parameter. */
  public int position(int i) {
    return positions[i];
  }

  public byte[] value(int i) {
    return values[i];
  }

  /** The timestamp of a message that is known to have one. */
  public LogicalTime<?, ?> timestamp() {
    return Objects.requireNonNull(time, "a TSO message without a time");
  }

  /** Drops the values, and makes room for {@code expected} new ones. */
  @NotInlined
  public void clear(int expected) {
    if (positions.length < expected) {
      positions = new int[expected];
      values = new byte[expected][];
    } else {
      while (count > 0) {
        values[--count] = NO_BYTES;
      }
    }
    count = 0;
  }

  public void add(int position, byte[] value) {
    if (count == positions.length) {
      positions = Arrays.copyOf(positions, 2 * count + 1);
      values = Arrays.copyOf(values, 2 * count + 1);
    }
    positions[count] = position;
    values[count++] = value;
  }

  /** Keeps only the values whose positions pass a test. */
  public void retain(IntPredicate wanted) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      if (wanted.test(positions[i])) {
        positions[kept] = positions[i];
        values[kept++] = values[i];
      }
    }
    count = kept;
  }
}
