package org.tactus.plus.rollback;

import hla.rti1516e.exceptions.RTIinternalError;
import org.jspecify.annotations.Nullable;

/** Keeps the whole state. */
final class CopySaving implements StateSaving {
  private static final int LONGEST_GAP = 1024;
  private static final long UNMEASURABLE_BYTES = 4096;

  private final StateAccess access;
  private boolean serializes;
  private long saved;
  private int gap = 1;
  private long measureAt;
  private long estimatedBytes;

  /** A state in a form that can be compared, and restored any number of times. */
  record Frozen(StateAccess access, Image image, Time time) implements Checkpoint {
    @Override
    public void restore() throws RTIinternalError {
      access.set(access.thaw(image), time);
    }

    @Override
    public long bytes() {
      return image.size();
    }
  }

  private record Copy(StateAccess access, @Nullable Object state, Time time, long bytes)
      implements Checkpoint {
    @Override
    public void restore() throws RTIinternalError {
      access.set(state, time);
    }
  }

  /** With {@code comparable}, every checkpoint is {@link Frozen}. */
  CopySaving(StateAccess access, boolean comparable) {
    this.access = access;
    this.serializes = comparable || !access.copies();
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // The same object twice is the live state, not a copy.
  public Checkpoint save(Time now) throws RTIinternalError {
    Object state = access.get(now);
    if (saved == 0 && !serializes) {
      serializes = state == access.get(now);
    }
    if (serializes) {
      return new Frozen(access, access.freeze(state), now);
    }
    // Measuring costs far more than the copy, so it is done often only while the size changes.
    if (saved == measureAt) {
      long bytes = measure(state);
      boolean steady = Math.abs(bytes - estimatedBytes) <= estimatedBytes / 4;
      gap = steady ? Math.min(LONGEST_GAP, 2 * gap) : Math.max(1, gap / 8);
      measureAt += gap;
      estimatedBytes = bytes;
    }
    saved++;
    return new Copy(access, state, now, estimatedBytes);
  }

  private long measure(@Nullable Object state) {
    try {
      return access.freeze(state).size();
    } catch (RTIinternalError e) {
      // The federate made this copy itself, so it need not be one that Kryo can read.
      return UNMEASURABLE_BYTES;
    }
  }
}
