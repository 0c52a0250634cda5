package org.tactus.rti.federate.save;

import hla.rti1516e.exceptions.RTIexception;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;

/**
 * State that an adapter above the standard API has saved and restored along with its federate. The
 * API has no way to pass it, and RTI+ may stand between, so it is handed over through the thread
 * that connects.
 */
public abstract class Luggage {
  /** That of a federate with no adapter, whose saved state is the local RTI component's alone. */
  public static final Luggage NONE =
      new Luggage() {
        @Override
        protected byte[] pack() {
          return new byte[0];
        }

        @Override
        protected void unpack(byte[] packed) {}
      };

  /** Starts a state that has luggage. The component's own state starts with a count. */
  private static final int MARK = -1;

  private static final ThreadLocal<Luggage> HANDED_OVER = ThreadLocal.withInitial(() -> NONE);

  /** A call of connect. */
  public interface Connect {
    void run() throws RTIexception;
  }

  protected Luggage() {}

  /** Encodes the state. It runs on any thread, and must not call the RTI. */
  protected abstract byte[] pack();

  /**
   * Takes a saved state, or no bytes if there was none, just before initiateFederateRestore. An
   * exception fails the restore.
   */
  protected abstract void unpack(byte[] packed);

  /** Makes this the luggage of the connection that {@code connect} opens. */
  public final void carryInto(Connect connect) throws RTIexception {
    HANDED_OVER.set(this);
    try {
      connect.run();
    } finally {
      HANDED_OVER.remove();
    }
  }

  /** Returns the luggage for a connection that this thread is opening. */
  public static Luggage handedOver() {
    return HANDED_OVER.get();
  }

  /** Returns the component's state with this in front of it. */
  public final byte[] addTo(byte[] state) {
    byte[] packed = pack();
    return packed.length == 0
        ? state
        : ByteBuffer.allocate(2 * Integer.BYTES + packed.length + state.length)
            .putInt(MARK)
            .putInt(packed.length)
            .put(packed)
            .put(state)
            .array();
  }

  /** Unpacks what {@link #addTo} added, and returns the component's state. */
  public final byte[] takeFrom(byte[] saved) {
    ByteBuffer in = ByteBuffer.wrap(saved);
    if (saved.length < 2 * Integer.BYTES || in.getInt() != MARK) {
      unpack(new byte[0]);
      return saved;
    }
    int length = Objects.checkIndex(in.getInt(), in.remaining());
    unpack(Arrays.copyOfRange(saved, in.position(), in.position() + length));
    return Arrays.copyOfRange(saved, in.position() + length, saved.length);
  }
}
