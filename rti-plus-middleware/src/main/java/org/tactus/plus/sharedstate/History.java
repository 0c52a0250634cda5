package org.tactus.plus.sharedstate;

import hla.rti1516e.FederateHandle;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tactus.plus.sharedstate.Message.Part;
import org.tactus.plus.sharedstate.Message.Segment;

/** The owner's history list of one variable, with the readers that it is pushed to. */
final class History {
  final Variable variable;
  final Set<FederateHandle> watchers = new HashSet<>();
  Timeline timeline = new Timeline(List.of(), false);
  long count;

  /** Writes before this time are refused: a guarantee, or the last owner's frontier. */
  Moment floor;

  /** The part of the floor that readers may rely on. It lags while an earlier read is open. */
  Moment announcedFloor;

  /** The part of the floor that this federate has promised. */
  @Nullable Moment guarantee;

  /** The readers have every write before this time. Null if they need the whole list. */
  @Nullable Moment pushedUntil;

  /** Whether the variable was acquired without its earlier history. */
  boolean lacksPast;

  History(Variable variable, Moment floor) {
    this.variable = variable;
    this.floor = floor;
    announcedFloor = floor;
  }

  /** Reads before this time have their final answer. */
  Moment finalUntil(Moment frontier) {
    return frontier.max(announcedFloor);
  }

  void raiseFloor(Moment time) {
    floor = floor.max(time);
    announcedFloor = announcedFloor.max(time);
  }

  /** Puts the last owner's writes beneath this one's. */
  void inherit(Segment past) {
    List<Write> own = timeline.all();
    timeline = new Timeline(List.of(), past.pruned() || timeline.isPruned());
    past.writes()
        .forEach(
            write ->
                timeline.add(new Write(write.time(), Write.INHERITED, write.value(), write.tag())));
    own.forEach(timeline::add);
    raiseFloor(past.until());
    count += past.count();
    pushedUntil = null;
    lacksPast = false;
  }

  /** The final writes that the readers do not have yet. */
  Segment nextSegment(Moment frontier) {
    Moment until = finalUntil(frontier);
    Part part = pushedUntil == null ? Part.WHOLE : Part.MORE;
    List<Write> writes = timeline.between(pushedUntil, until);
    pushedUntil = until;
    return new Segment(
        variable, watchers.isEmpty() ? Part.LAST : part, timeline.isPruned(), until, count, writes);
  }

  /** All writes, final or not, for the next owner. */
  Segment offer(Moment frontier) {
    raiseFloor(frontier.max(floor));
    return new Segment(variable, Part.WHOLE, timeline.isPruned(), floor, count, timeline.all());
  }
}
