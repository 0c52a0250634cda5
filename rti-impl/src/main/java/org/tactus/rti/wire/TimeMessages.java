package org.tactus.rti.wire;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.LogicalTimeInterval;
import java.util.Optional;
import org.tactus.rti.clock.Bound;

/** The rare messages of time management. An empty GALT is unbounded. */
public final class TimeMessages {
  private TimeMessages() {}

  public record Regulate(LogicalTime<?, ?> now, LogicalTimeInterval<?> lookahead) {}

  /**
   * Stops a constrained federate's grants while a regulator is admitted, until {@link GaltReset}.
   */
  public record Hold() {}

  /** Answers {@link Hold} with the least bound that a new regulator may have. */
  public record Reach(Bound bound) {}

  /** Replaces the GALT, even by a lower one. It ends a hold, and answers {@link Constrain}. */
  public record GaltReset(Optional<Bound> galt) {}

  /** Answers {@link Regulate} with the time to start from. */
  public record Admitted(LogicalTime<?, ?> time) {}

  public record StopRegulating() {}

  public record Constrain() {}

  public record StopConstraint() {}

  /** Answered with {@link GaltValue}. A watcher is told of every rise from then on. */
  public record QueryGalt(boolean watch) {}

  public record GaltValue(Optional<Bound> galt) {}

  /** Asks for a {@link GaltValue} as a notice, for a federate that cannot wait for a reply. */
  public record RefreshGalt() {}

  /** Retracts the messages of one call. It goes both ways. */
  public record Retraction(int sender, long sequence, LogicalTime<?, ?> time) {}
}
