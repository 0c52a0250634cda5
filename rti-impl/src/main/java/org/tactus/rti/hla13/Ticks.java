package org.tactus.rti.hla13;

import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIexception;
import org.tactus.rti.adapter.Connection;

/** tick, which evokes. */
final class Ticks {
  private static final double LONGEST_TICK_SECONDS = 1;
  private static final double SPIN_WAIT_SECONDS = 0.001;
  private static final long SPIN_GAP_NS = 100_000;

  private final Connection<?, ?, ?> connection;
  private long lastTickNs;
  private long activityAtLastTick = -1;

  Ticks(Connection<?, ?, ?> connection) {
    this.connection = connection;
  }

  /**
   * Delivers what is ready. Federates wait by calling this in a bare loop, which would take a core
   * from those that they wait for; so a tick straight after a fruitless one waits a moment for a
   * callback.
   */
  void tick() throws RTIexception {
    if (connection.isOutside()) {
      return;
    }
    boolean spinning =
        connection.activity() == activityAtLastTick && System.nanoTime() - lastTickNs < SPIN_GAP_NS;
    RTIambassador rti = connection.rti();
    activityAtLastTick = connection.activity();
    if (!spinning || rti.evokeCallback(SPIN_WAIT_SECONDS)) {
      rti.evokeMultipleCallbacks(0, LONGEST_TICK_SECONDS);
    }
    lastTickNs = System.nanoTime();
  }

  boolean tick(double minimumSeconds, double maximumSeconds) throws RTIexception {
    return !connection.isOutside()
        && connection.rti().evokeMultipleCallbacks(minimumSeconds, maximumSeconds);
  }
}
