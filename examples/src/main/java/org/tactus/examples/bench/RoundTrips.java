package org.tactus.examples.bench;

import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.RTIexception;
import java.util.concurrent.atomic.AtomicLong;

/** The leader sends an interaction, and federate 1 sends it back. Any others only stay joined. */
final class RoundTrips extends Workload {
  private final AtomicLong received = new AtomicLong();
  private final InteractionClassHandle ping = rti.getInteractionClassHandle("Ping");
  private final ParameterHandle data = rti.getParameterHandle(ping, "Data");
  private long[] samplesNs = {};
  private long sent;

  RoundTrips(RTIambassador rti, Job job) throws RTIexception {
    super(rti, job);
  }

  @Override
  void declare() throws RTIexception {
    if (seat().index() <= 1) {
      rti.publishInteractionClass(ping);
      rti.subscribeInteractionClass(ping);
    }
  }

  @Override
  int maxRoundSize() {
    return 5_000_000;
  }

  @Override
  long round(int size) throws RTIexception {
    if (leads()) {
      samplesNs = new long[size];
      for (int i = 0; i < size; i++) {
        long startNs = System.nanoTime();
        send();
        await(() -> received.get() >= sent);
        samplesNs[i] = System.nanoTime() - startNs;
      }
    } else if (seat().index() == 1) {
      for (int i = 0; i < size; i++) {
        await(() -> received.get() > sent);
        send();
      }
    }
    return size;
  }

  @Override
  Figure figure(long operations, long elapsedNs) {
    return Figure.ofLatencies(samplesNs);
  }

  private void send() throws RTIexception {
    ParameterHandleValueMap parameters = rti.getParameterHandleValueMapFactory().create(1);
    parameters.put(data, Payload.of(sent++));
    rti.sendInteraction(ping, parameters, NO_TAG);
  }

  @Override
  public void receiveInteraction(
      InteractionClassHandle type,
      ParameterHandleValueMap parameters,
      byte[] tag,
      OrderType sentOrder,
      TransportationTypeHandle transport,
      SupplementalReceiveInfo info) {
    expect("interaction", received.getAndIncrement(), Payload.number(parameters.get(data), 0));
    wake();
  }
}
