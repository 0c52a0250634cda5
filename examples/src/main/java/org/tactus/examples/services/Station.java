package org.tactus.examples.services;

import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.RTIexception;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.tactus.examples.federate.Seat;
import org.tactus.examples.federate.TimedFederate;

/** A federate that sends reports, and keeps those that it receives. */
@SuppressWarnings("rawtypes") // The standard's callbacks take a raw LogicalTime.
final class Station extends TimedFederate implements AutoCloseable {
  private static final URL FOM = Objects.requireNonNull(Station.class.getResource("Services.xml"));

  final InteractionClassHandle report;
  private final List<byte[]> received = new ArrayList<>();

  Station(RTIambassador rti, String name) throws RTIexception {
    super(rti, new Seat("transport=memory", "Services", 0, 1));
    join(name, FOM);
    report = rti.getInteractionClassHandle("Report");
    rti.publishInteractionClass(report);
  }

  static Station plain(String name) throws RTIexception {
    return new Station(newAmbassador(), name);
  }

  RTIambassador rti() {
    return rti;
  }

  ParameterHandleValueMap noParameters() throws RTIexception {
    return rti.getParameterHandleValueMapFactory().create(0);
  }

  /** Sends a report in receive order. Its timestamp is only carried along. */
  void send(byte[] content, long timestamp) throws RTIexception {
    rti.sendInteraction(report, noParameters(), content, time(timestamp));
  }

  void keepTime() throws RTIexception {
    enableTime(1);
  }

  void advance(long time) throws RTIexception {
    stepTo(time);
  }

  /** Returns the reports that another station has sent to this one since the last call. */
  List<byte[]> receiveFrom(Station sender) throws RTIexception {
    // Tactus answers a query after all earlier traffic, so the reports are here after these two.
    sender.rti.queryGALT();
    rti.queryGALT();
    rti.evokeMultipleCallbacks(0, 10);
    List<byte[]> reports = List.copyOf(received);
    received.clear();
    return reports;
  }

  List<String> receiveTextsFrom(Station sender) throws RTIexception {
    return receiveFrom(sender).stream()
        .map(bytes -> new String(bytes, StandardCharsets.UTF_8))
        .toList();
  }

  @Override
  public void receiveInteraction(
      InteractionClassHandle type,
      ParameterHandleValueMap values,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle transport,
      SupplementalReceiveInfo info) {
    received.add(tag.clone());
  }

  @Override
  public void receiveInteraction(
      InteractionClassHandle type,
      ParameterHandleValueMap values,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle transport,
      LogicalTime time,
      OrderType order,
      SupplementalReceiveInfo info) {
    received.add(tag.clone());
  }

  @Override
  public void close() throws RTIexception {
    leave();
  }
}
