package org.tactus.examples.bench;

import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.RTIexception;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.LongStream;

/**
 * Tokens hop between federates that advance by nextMessageRequest. Every federate receives every
 * hop, and so can tell when one is lost, repeated or late.
 */
@SuppressWarnings("rawtypes") // The standard's callbacks take a raw LogicalTime.
final class Events extends Workload {
  /** A hop takes the lookahead and up to this much more. */
  private static final long SPREAD = 1000;

  private final InteractionClassHandle event = rti.getInteractionClassHandle("Event");
  private final ParameterHandle data = rti.getParameterHandle(event, "Data");
  private final SplittableRandom random = new SplittableRandom(seat().index());
  private final Queue<Integer> held = new ConcurrentLinkedQueue<>();
  private final long lookahead;

  // A callback writes these only while the federate's own thread waits for a grant.
  private final long[] hops;
  private final long[] lastHopTime;

  private Events(RTIambassador rti, Job job, int tokens, long lookahead) throws RTIexception {
    super(rti, job);
    this.lookahead = lookahead;
    hops = new long[tokens];
    lastHopTime = new long[tokens];
    for (int token = seat().index(); token < tokens; token += seat().of()) {
      held.add(token);
    }
  }

  /** PHOLD: many events, and a lookahead of the order of a hop. */
  static Events dense(RTIambassador rti, Job job) throws RTIexception {
    return new Events(rti, job, 16 * job.seat().of(), SPREAD / 10);
  }

  /** One token and a tiny lookahead: an RTI that creeps by lookahead needs 500 steps an event. */
  static Events sparse(RTIambassador rti, Job job) throws RTIexception {
    return new Events(rti, job, 1, 1);
  }

  @Override
  void declare() throws RTIexception {
    rti.publishInteractionClass(event);
    rti.subscribeInteractionClass(event);
    enableTime(lookahead);
  }

  @Override
  long round(int size) throws RTIexception {
    long hopsBefore = LongStream.of(hops).sum();
    long end = now() + size * (lookahead + SPREAD);
    passTokensOn();
    while (now() < end) {
      rti.nextMessageRequest(time(end));
      awaitGrant();
      passTokensOn();
    }
    long lost = LongStream.of(lastHopTime).filter(time -> time <= end - lookahead - SPREAD).count();
    expect("a lost-token count of", 0, lost);
    return LongStream.of(hops).sum() - hopsBefore;
  }

  private void passTokensOn() throws RTIexception {
    for (Integer token = held.poll(); token != null; token = held.poll()) {
      int target = (seat().index() + 1 + random.nextInt(seat().of() - 1)) % seat().of();
      lastHopTime[token] = now() + lookahead + random.nextLong(SPREAD);
      ParameterHandleValueMap parameters = rti.getParameterHandleValueMapFactory().create(1);
      parameters.put(data, Payload.of(token, ++hops[token], target));
      rti.sendInteraction(event, parameters, NO_TAG, time(lastHopTime[token]));
    }
  }

  /** An RTI that cannot retract calls this form. */
  @Override
  public void receiveInteraction(
      InteractionClassHandle type,
      ParameterHandleValueMap parameters,
      byte[] tag,
      OrderType sentOrder,
      TransportationTypeHandle transport,
      LogicalTime time,
      OrderType receivedOrder,
      SupplementalReceiveInfo info) {
    byte[] payload = parameters.get(data);
    int token = (int) Payload.number(payload, 0);
    if (token < 0 || valueOf(time) <= now()) {
      fail("A damaged or late event for time " + valueOf(time) + " came at time " + now());
      return;
    }
    expect("hop", ++hops[token], Payload.number(payload, 1));
    lastHopTime[token] = valueOf(time);
    if (Payload.number(payload, 2) == seat().index()) {
      held.add(token);
    }
  }

  @Override
  public void receiveInteraction(
      InteractionClassHandle type,
      ParameterHandleValueMap parameters,
      byte[] tag,
      OrderType sentOrder,
      TransportationTypeHandle transport,
      LogicalTime time,
      OrderType receivedOrder,
      MessageRetractionHandle retraction,
      SupplementalReceiveInfo info) {
    receiveInteraction(type, parameters, tag, sentOrder, transport, time, receivedOrder, info);
  }
}
