package org.tactus.rti.hla13;

import hla.rti.FederateAmbassador;
import hla.rti.InvalidLookahead;
import hla.rti.LogicalTime;
import hla.rti.LogicalTimeInterval;
import hla.rti1516e.TimeQueryReturn;
import hla.rti1516e.exceptions.InTimeAdvancingState;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RequestForTimeConstrainedPending;
import hla.rti1516e.exceptions.TimeRegulationIsNotEnabled;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.adapter.Connection;

/** The time services whose name or form changed after 1.3. */
final class Time {
  /**
   * 1.3 asks to regulate from a given time, and 2010 has no such argument. So regulation is enabled
   * and then, if it began earlier, an advance is requested, whose grant the federate hears as
   * timeRegulationEnabled.
   */
  private enum Start {
    NONE,
    ENABLING,
    BEHIND,
    ADVANCING
  }

  private final Connection<FederateAmbassador, LogicalTime, LogicalTimeInterval> connection;
  private volatile Start start = Start.NONE;
  private volatile hla.rti1516e.@Nullable LogicalTime<?, ?> startTime;

  /** A lookahead that 2010 would not take yet, as the federate was advancing or not regulating. */
  private volatile hla.rti1516e.@Nullable LogicalTimeInterval<?> heldLookahead;

  Time(Connection<FederateAmbassador, LogicalTime, LogicalTimeInterval> connection) {
    this.connection = connection;
  }

  /** Returns an action that brings back the lookahead that is held now. */
  Runnable mark() {
    var held = heldLookahead;
    return () -> heldLookahead = held;
  }

  void clear() {
    start = Start.NONE;
    heldLookahead = null;
  }

  void enableTimeRegulation(@Nullable LogicalTime from, LogicalTimeInterval lookahead)
      throws RTIexception {
    var interval = connection.time().coreInterval(lookahead);
    boolean first = start == Start.NONE;
    if (first && from != null) {
      startTime = connection.time().coreTime(from);
      start = Start.ENABLING;
    }
    try {
      connection.rti().enableTimeRegulation(interval);
    } catch (RTIexception refused) {
      if (first) {
        start = Start.NONE;
      }
      throw refused;
    }
    heldLookahead = null;
  }

  void timeRegulationEnabled(hla.rti1516e.LogicalTime<?, ?> time)
      throws RTIexception, hla.rti.RTIexception {
    LogicalTime reached = connection.time().time(time);
    if (start == Start.ENABLING
        && startTime != null
        && reached.isLessThan(connection.time().time(startTime))) {
      advanceToStart();
    } else {
      start = Start.NONE;
      connection.federate().timeRegulationEnabled(reached);
    }
  }

  private void advanceToStart() throws RTIexception {
    try {
      start = Start.ADVANCING;
      connection.rti().timeAdvanceRequestAvailable(startTime);
    } catch (RequestForTimeConstrainedPending notYet) {
      start = Start.BEHIND;
    }
  }

  void timeConstrainedEnabled(hla.rti1516e.LogicalTime<?, ?> time)
      throws RTIexception, hla.rti.RTIexception {
    if (start == Start.BEHIND) {
      advanceToStart();
    }
    connection.federate().timeConstrainedEnabled(connection.time().time(time));
  }

  void timeAdvanceGrant(hla.rti1516e.LogicalTime<?, ?> time)
      throws RTIexception, hla.rti.RTIexception {
    var held = heldLookahead;
    if (held != null) {
      modifyOrHold(held);
    }
    if (start == Start.ADVANCING) {
      timeRegulationEnabled(time);
    } else {
      connection.federate().timeAdvanceGrant(connection.time().time(time));
    }
  }

  void nextEventRequest(LogicalTime time) throws RTIexception {
    connection.rti().nextMessageRequest(connection.time().coreTime(time));
  }

  void nextEventRequestAvailable(LogicalTime time) throws RTIexception {
    connection.rti().nextMessageRequestAvailable(connection.time().coreTime(time));
  }

  void modifyLookahead(LogicalTimeInterval lookahead) throws RTIexception, InvalidLookahead {
    var interval = connection.time().coreInterval(lookahead);
    if (lookahead.isLessThan(connection.time().zero())) {
      throw new InvalidLookahead("The lookahead " + lookahead + " is negative");
    }
    modifyOrHold(interval);
  }

  private void modifyOrHold(hla.rti1516e.LogicalTimeInterval<?> lookahead) throws RTIexception {
    try {
      connection.rti().modifyLookahead(lookahead);
      heldLookahead = null;
    } catch (InTimeAdvancingState | TimeRegulationIsNotEnabled notNow) {
      heldLookahead = lookahead;
    }
  }

  LogicalTimeInterval queryLookahead() throws RTIexception {
    try {
      return connection.time().interval(connection.rti().queryLookahead());
    } catch (TimeRegulationIsNotEnabled none) {
      var held = heldLookahead;
      return held == null ? connection.time().zero() : connection.time().interval(held);
    }
  }

  LogicalTime queryFederateTime() throws RTIexception {
    return connection.time().time(connection.rti().queryLogicalTime());
  }

  LogicalTime queryLBTS() throws RTIexception {
    return finalIfUndefined(connection.rti().queryGALT());
  }

  LogicalTime queryMinNextEventTime() throws RTIexception {
    return finalIfUndefined(connection.rti().queryLITS());
  }

  private LogicalTime finalIfUndefined(TimeQueryReturn query) throws RTIexception {
    return query.timeIsValid ? connection.time().time(query.time) : connection.time().last();
  }
}
