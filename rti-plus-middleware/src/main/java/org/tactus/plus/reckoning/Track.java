package org.tactus.plus.reckoning;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The receiver's side: extrapolates the last update, and smooths the jump that a new one makes. */
public final class Track {
  private final double smoothing;
  private @Nullable Motion motion;
  private Vector jump = Vector.ZERO;
  private double jumpTime;

  /** A track that works off each correction evenly over this much time; 0 jumps at once. */
  public Track(double smoothing) {
    if (!Double.isFinite(smoothing) || smoothing < 0) {
      throw new IllegalArgumentException(
          "The smoothing time is " + smoothing + ", but must be 0 or more");
    }
    this.smoothing = smoothing;
  }

  /** Takes an update that arrived at this time. One that is older than the last is ignored. */
  public void receive(Motion update, double now) {
    if (motion == null || update.time() >= motion.time()) {
      jump =
          positionAt(now).map(shown -> shown.plus(update.positionAt(now), -1)).orElse(Vector.ZERO);
      jumpTime = now;
      motion = update;
    }
  }

  /** Returns the position to show at a time, once there has been an update. */
  public Optional<Vector> positionAt(double time) {
    double left = smoothing == 0 ? 0 : Math.max(0, Math.min(1, 1 - (time - jumpTime) / smoothing));
    return Optional.ofNullable(motion).map(last -> last.positionAt(time).plus(jump, left));
  }
}
