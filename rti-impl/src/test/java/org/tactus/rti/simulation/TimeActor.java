package org.tactus.rti.simulation;

import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.TimeQueryReturn;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.MessageCanNoLongerBeRetracted;
import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.tactus.rti.clock.AdvanceKind;

/** A federate that makes random time management calls, and checks all that it is told. */
@SuppressWarnings({"rawtypes", "EnumOrdinal"})
final class TimeActor extends Actor {
  /** One interaction, and who must get it unless it is retracted. */
  static final class Sent {
    double stamp;
    int sender;
    MessageRetractionHandle retraction;
    boolean retracted;
    List<TimeActor> audience;
  }

  private enum State {
    OFF,
    ASKED,
    ON
  }

  private final TimeScenario scenario;
  private final Random random;
  private final List<Sent> own = new ArrayList<>();
  private final Map<MessageRetractionHandle, Sent> revocable = new HashMap<>();
  private State regulation = State.OFF;
  private State constraint = State.OFF;
  private AdvanceKind pending = AdvanceKind.NONE;
  private double now;
  private double request;
  private long lookahead;

  /** Whether a grant has promised that nothing more comes at the present time. */
  private boolean closed;

  /** The least timestamp delivered or retracted during the pending request. */
  private double least;

  private boolean grantedStrictly;
  private long lastNumber = -1;
  private double lastSafeStamp;

  final Set<Sent> received = new HashSet<>();
  final Set<Sent> undone = new HashSet<>();
  int id;

  TimeActor(TimeScenario scenario, Network network) throws RTIexception {
    super(network);
    this.scenario = scenario;
    random = network.random;
  }

  boolean regulating() {
    return regulation == State.ON;
  }

  boolean waiting() {
    return pending != AdvanceKind.NONE || regulation == State.ASKED || constraint == State.ASKED;
  }

  boolean past(double time) {
    return !waiting() && now >= time && grantedStrictly;
  }

  double now() {
    return now;
  }

  void act() throws RTIexception {
    int choice = random.nextInt(100);
    if (choice < 35) {
      rti.evokeCallback(0);
    } else if (choice < 42) {
      readLinkOnly();
    } else if (choice < 60 && regulating()) {
      send();
    } else if (choice < 66 && regulating() && !own.isEmpty()) {
      retract(own.get(own.size() - 1 - random.nextInt(Math.min(4, own.size()))));
    } else if (choice == 66 && regulating() && random.nextBoolean()) {
      rti.disableTimeRegulation();
      regulation = State.OFF;
    } else if (choice == 67 && constraint == State.ON && regulation != State.ASKED) {
      rti.disableTimeConstrained();
      constraint = State.OFF;
      closed = false;
    } else if (choice == 68) {
      TimeQueryReturn galt = rti.queryGALT();
      check(
          constraint != State.ON || !galt.timeIsValid || ticks(galt.time) >= now,
          "GALT %s is below the time %s",
          galt,
          now);
    } else if (pending == AdvanceKind.NONE) {
      actWhileGranted(choice);
    }
  }

  /** Asks for time in a way that must get there, if the others do the same. */
  void headFor(long end) throws RTIexception {
    if (!waiting() && !past((double) end)) {
      advance(AdvanceKind.values()[1 + random.nextInt(4)], end);
    }
  }

  private void actWhileGranted(int choice) throws RTIexception {
    if (regulation == State.OFF && choice % 3 == 0) {
      regulation = State.ASKED;
      lookahead = someLookahead();
      rti.enableTimeRegulation(interval(lookahead));
    } else if (constraint == State.OFF && choice % 3 == 1) {
      constraint = State.ASKED;
      rti.enableTimeConstrained();
    } else if (regulating() && choice > 95) {
      lookahead = someLookahead();
      rti.modifyLookahead(interval(lookahead));
    } else if (!waiting() && (constraint == State.ON || random.nextInt(8) == 0)) {
      int kinds = scenario.flushes ? 5 : 4;
      advance(
          AdvanceKind.values()[1 + random.nextInt(kinds)],
          (long) Math.ceil(now) + random.nextInt(9));
    }
  }

  private long someLookahead() {
    return random.nextInt(5) < 2 ? 0 : 1 + random.nextInt(4);
  }

  private void advance(AdvanceKind kind, long ticks) throws RTIexception {
    pending = kind;
    request = (double) ticks;
    least = Double.POSITIVE_INFINITY;
    lastNumber = -1;
    switch (kind) {
      case TIME_ADVANCE -> rti.timeAdvanceRequest(time(ticks));
      case TIME_ADVANCE_AVAILABLE -> rti.timeAdvanceRequestAvailable(time(ticks));
      case NEXT_MESSAGE -> rti.nextMessageRequest(time(ticks));
      case NEXT_MESSAGE_AVAILABLE -> rti.nextMessageRequestAvailable(time(ticks));
      default -> rti.flushQueueRequest(time(ticks));
    }
  }

  /** What the keeper thread does for a federate that stays away. */
  private void readLinkOnly() throws RTIexception {
    rti.disableCallbacks();
    rti.evokeCallback(0);
    rti.enableCallbacks();
  }

  /** Sends at the first timestamp that the RTI takes, from a guess that is often too early. */
  private void send() throws RTIexception {
    Sent sent = new Sent();
    long number = scenario.sent.size();
    long ticks = (long) now + (random.nextBoolean() ? lookahead : random.nextInt(12));
    while (sent.retraction == null) {
      try {
        sent.retraction = rti.sendInteraction(event, null, tag(number), time(ticks)).handle;
      } catch (InvalidLogicalTime tooEarly) {
        double base = pending == AdvanceKind.NONE ? now : request;
        check((double) ticks++ <= base + 4, "%s", tooEarly);
      }
    }
    sent.stamp = (double) ticks;
    sent.sender = id;
    sent.audience = scenario.actors.stream().filter(other -> other != this).toList();
    scenario.sent.add(sent);
    own.add(sent);
  }

  private void retract(Sent sent) throws RTIexception {
    try {
      rti.retract(sent.retraction);
      check(!sent.retracted, "a message was retracted twice");
      sent.retracted = true;
    } catch (MessageCanNoLongerBeRetracted tooLate) {
      scenario.lateRetractions++;
    }
  }

  @Override
  public void receiveInteraction(
      InteractionClassHandle type,
      ParameterHandleValueMap values,
      byte[] tag,
      OrderType sentOrder,
      TransportationTypeHandle way,
      LogicalTime time,
      OrderType order,
      MessageRetractionHandle retraction,
      SupplementalReceiveInfo info) {
    long number = number(tag);
    Sent sent = scenario.sent.get((int) number);
    double stamp = ticks(time);
    check(received.add(sent) && stamp == sent.stamp, "message %s came twice or changed", number);
    check((order == OrderType.TIMESTAMP) == (constraint == State.ON), "received %s", order);
    if (order == OrderType.RECEIVE || pending == AdvanceKind.FLUSH_QUEUE) {
      revocable.put(retraction, sent);
    }
    if (order == OrderType.RECEIVE) {
      return;
    }
    scenario.deliveries++;
    check(closed ? stamp > now : stamp >= now, "a message at %s in the past of %s", stamp, now);
    check(pending != AdvanceKind.NONE || regulation == State.ASKED, "a message while granted");
    check(stamp >= lastSafeStamp, "a message at %s after one at %s", stamp, lastSafeStamp);
    if (pending.strict() && lastNumber >= 0 && stamp == lastSafeStamp) {
      int before = scenario.sent.get((int) lastNumber).sender;
      check(
          before < sent.sender || (before == sent.sender && lastNumber < number), "a tie's order");
      scenario.ties++;
    }
    check(!pending.nextMessage() || lastNumber < 0 || stamp == least, "two times in one grant");
    if (pending != AdvanceKind.FLUSH_QUEUE) {
      check(pending == AdvanceKind.NONE || stamp <= request, "a message past the request");
      lastSafeStamp = stamp;
    }
    lastNumber = number;
    least = Math.min(least, stamp);
  }

  @Override
  public String toString() {
    return "%n%s at %s, %s %s, regulation %s with %s, constraint %s"
        .formatted(id, now, pending, request, regulation, lookahead, constraint);
  }

  @Override
  public void requestRetraction(MessageRetractionHandle retraction) {
    Sent sent = revocable.remove(retraction);
    check(
        sent != null && sent.retracted,
        "a retraction of the safe or unknown %s at %s among %s",
        retraction,
        id,
        scenario.actors);
    undone.add(sent);
    scenario.retractionRequests++;
    if (constraint == State.ON && pending != AdvanceKind.NONE) {
      least = Math.min(least, Math.max(now, sent.stamp));
    }
  }

  @Override
  public void timeAdvanceGrant(LogicalTime time) {
    double granted = ticks(time);
    check(pending != AdvanceKind.NONE && granted >= now && granted <= request, "grant %s", granted);
    if (pending == AdvanceKind.FLUSH_QUEUE || pending.nextMessage()) {
      check(granted <= least, "a grant at %s past a message at %s", granted, least);
      check(
          pending == AdvanceKind.FLUSH_QUEUE
              || constraint == State.OFF
              || granted == Math.min(request, least),
          "a grant at %s with no message at that time",
          granted);
    } else {
      check(granted == request, "asked for %s, granted %s", request, granted);
    }
    closed = constraint == State.ON && (pending.strict() || (closed && granted == now));
    grantedStrictly = pending.strict();
    now = granted;
    pending = AdvanceKind.NONE;
  }

  @Override
  public void timeRegulationEnabled(LogicalTime time) {
    check(regulation == State.ASKED && ticks(time) >= now, "regulation at %s", time);
    regulation = State.ON;
    now = ticks(time);
    // It may now send at its own time, and be answered at that time.
    closed = false;
  }

  @Override
  public void timeConstrainedEnabled(LogicalTime time) {
    check(constraint == State.ASKED && ticks(time) == now, "constraint at %s", time);
    constraint = State.ON;
    lastSafeStamp = 0;
  }
}
