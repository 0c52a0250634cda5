package org.tactus.plus.sharedstate;

import hla.rti1516e.FederateHandle;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tactus.plus.sharedstate.Message.Part;
import org.tactus.plus.sharedstate.Message.Segment;

/** What a reader knows of one variable: the final writes that were pushed or offered to it. */
final class FutureList {
  /** Another wrapper, as an owner. One push moves the frontier of all the lists that it feeds. */
  static final class Feed {
    final FederateHandle federate;
    @Nullable Moment frontier;

    /** Whether its pushes met the last read that had to wait, so that waiting for them pays. */
    boolean keepsUp = true;

    Feed(FederateHandle federate) {
      this.federate = federate;
    }
  }

  final Variable variable;
  final Demand demand = new Demand();

  /** The last wrapper known to have owned the variable. */
  @Nullable Feed keeper;

  /** The history that the keeper left behind, until someone claims the variable. */
  @Nullable Segment offer;

  /** Whether this federate has asked for pushes. */
  boolean isWatched;

  private Timeline timeline = new Timeline(List.of(), false);
  private @Nullable Moment until;
  private @Nullable Feed source;

  FutureList(Variable variable) {
    this.variable = variable;
  }

  int size() {
    return timeline.size();
  }

  /** The owner whose pushes keep this list complete, if there is one. */
  @Nullable Feed source() {
    return source;
  }

  /** The answer to a read, or null if the list does not cover it. */
  @Nullable Outcome find(Moment time) {
    Moment covered = coveredUntil();
    if (covered == null || !time.isBefore(covered)) {
      return null;
    }
    Outcome outcome = timeline.at(time);
    boolean ownerMayKnow =
        offer == null
            && outcome instanceof Outcome.Failed failed
            && failed.reason() == ReadFailure.Reason.PRUNED;
    return ownerMayKnow ? null : outcome;
  }

  private @Nullable Moment coveredUntil() {
    return until == null || source == null ? until : until.max(source.frontier);
  }

  /** Takes a pushed segment, and drops what lies before the reader's earliest time. */
  void extend(Feed from, Segment segment, Moment readsFrom) {
    if (segment.part() == Part.WHOLE) {
      timeline = new Timeline(segment.writes(), segment.pruned());
      source = from;
      offer = null;
    } else if (from.equals(source) && segment.part() == Part.MORE) {
      segment.writes().forEach(timeline::add);
    } else {
      detach();
      return;
    }
    keeper = from;
    until = segment.until();
    demand.written(segment.count());
    timeline.prune(readsFrom);
  }

  void offered(Feed from, Segment history) {
    timeline = new Timeline(history.writes(), history.pruned());
    until = history.until();
    source = null;
    keeper = from;
    offer = history;
  }

  void claimed(Feed by) {
    detach();
    keeper = by;
    offer = null;
  }

  /** Keeps what the list covers now, and stops following its source's frontier. */
  private void detach() {
    until = coveredUntil();
    source = null;
  }
}
