package org.tactus.plus.rollback;

import hla.rti1516e.exceptions.RTIexception;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** A federate that loops around nextMessageRequest, and has no way yet to capture its state. */
class Looping extends Member {
  /** What the federate does at a grant. */
  interface Action {
    void run() throws RTIexception;
  }

  /** The federate's own events. It finds the next from the time, so they are not state. */
  final transient NavigableMap<Long, Action> agenda = new TreeMap<>();

  transient Action atEveryGrant = () -> {};

  RollbackAmbassador manager() {
    return (RollbackAmbassador) rti;
  }

  void request(long time) throws RTIexception {
    rti.nextMessageRequest(time(time));
  }

  /** Loops until a grant is withheld, or the end has come. */
  @Override
  void turn() throws RTIexception {
    while (waiting || now < END) {
      if (!waiting) {
        waiting = true;
        request(Objects.requireNonNullElse(agenda.higherKey(now), END));
      }
      rti.evokeMultipleCallbacks(0, 10);
      if (waiting) {
        return;
      }
      atEveryGrant.run();
      agenda.getOrDefault(now, () -> {}).run();
    }
  }
}
