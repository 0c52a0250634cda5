package org.tactus.plus.reckoning;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The sender's side: runs the receivers' extrapolation, and says when they need an update. */
public final class Reckoner {
  /** How many derivatives the extrapolation uses. */
  public enum Order {
    /** Velocity. */
    FIRST,
    /** Velocity and acceleration. */
    SECOND
  }

  private final Order order;
  private final double threshold;
  private final double heartbeat;
  private @Nullable Motion sent;

  /**
   * A reckoner for one moving thing.
   *
   * @param threshold the greatest error in position that needs no update
   * @param heartbeat the longest time between updates; may be infinite
   */
  public Reckoner(Order order, double threshold, double heartbeat) {
    if (!(threshold >= 0 && heartbeat > 0)) {
      throw new IllegalArgumentException(
          "The threshold (%s) must not be negative, and the heartbeat (%s) must be positive"
              .formatted(threshold, heartbeat));
    }
    this.order = order;
    this.threshold = threshold;
    this.heartbeat = heartbeat;
  }

  /** Takes the true motion, and returns the update to send, if one is due. */
  public Optional<Motion> update(Motion actual) {
    if (sent != null
        && actual.time() - sent.time() < heartbeat
        && sent.positionAt(actual.time()).distanceTo(actual.position()) <= threshold) {
      return Optional.empty();
    }
    sent =
        order == Order.SECOND
            ? actual
            : new Motion(actual.time(), actual.position(), actual.velocity(), Vector.ZERO);
    return Optional.of(sent);
  }
}
