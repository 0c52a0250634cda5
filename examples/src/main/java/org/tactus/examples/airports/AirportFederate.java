package org.tactus.examples.airports;

import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.FederateInternalError;
import hla.rti1516e.exceptions.RTIexception;
import java.net.URL;
import java.util.Objects;
import org.tactus.examples.federate.Seat;
import org.tactus.examples.federate.TimedFederate;
import org.tactus.examples.federate.Values;
import org.tactus.examples.launch.Child;

/**
 * One airport as a conservative, event-driven federate. A flight is a timestamped interaction, and
 * the shortest flight is the lookahead.
 */
@SuppressWarnings("rawtypes") // The standard's callbacks take a raw LogicalTime.
public class AirportFederate extends TimedFederate {
  private static final URL FOM =
      Objects.requireNonNull(AirportFederate.class.getResource("Airports.xml"));

  /** The model, which holds all of the federate's state. */
  protected final Airport airport;

  /** The run's parameters. */
  protected final Scenario scenario;

  private final Values values = new Values();

  @SuppressWarnings("NullAway.Init") // Handles exist only after joining.
  private Arrival arrival;

  private record Arrival(
      InteractionClassHandle type, ParameterHandle aircraft, ParameterHandle airport) {}

  /** The airport whose index is the seat's. */
  public AirportFederate(RTIambassador rti, Seat seat, Scenario scenario) throws RTIexception {
    super(rti, seat);
    this.scenario = scenario;
    this.airport = new Airport(scenario, seat.index());
  }

  /** Takes the scenario and the airport's index, and prints progress on the way. */
  public static void main(String[] args) throws RTIexception {
    Scenario scenario = Scenario.parse(args[0]);
    Seat seat = new Seat("Airports", Integer.parseInt(args[1]), scenario.airports());
    AirportFederate federate = new AirportFederate(newAmbassador(), seat, scenario);
    federate.start();
    for (int fifth = 1; fifth <= 5; fifth++) {
      federate.runUntil(scenario.endTime() * fifth / 5);
      System.out.printf(
          "%3d%%  minute %s, %s landings%n",
          fifth * 20, federate.now(), federate.airport.tally().landings());
    }
    Child.report(federate.finish());
  }

  /** Joins, runs to the end time, and leaves. */
  public final Tally run() throws RTIexception {
    start();
    runUntil(scenario.endTime());
    return finish();
  }

  /** Joins, declares, and waits for the other airports. */
  protected final void start() throws RTIexception {
    join();
    lookUpHandles();
    rti.publishInteractionClass(arrival.type());
    rti.subscribeInteractionClass(arrival.type());
    enableTime(scenario.lookahead());
    meet("start");
  }

  /** Joins under the airport's name. */
  protected final void join() throws RTIexception {
    join(Scenario.name(seat().index()), FOM);
  }

  /** Learns the handles of the names in the object model. */
  protected final void lookUpHandles() throws RTIexception {
    InteractionClassHandle type = rti.getInteractionClassHandle("Arrival");
    arrival =
        new Arrival(
            type,
            rti.getParameterHandle(type, "Aircraft"),
            rti.getParameterHandle(type, "Airport"));
  }

  /** Goes from event to event until the federate's time is {@code limit}. */
  protected final void runUntil(long limit) throws RTIexception {
    while (now() < limit) {
      requestNextMessage(Math.min(airport.nextEventTime(), limit));
      runEventsAtNextGrant();
    }
  }

  /** Waits for the pending request's grant, and runs the events that are then due. */
  protected final void runEventsAtNextGrant() throws RTIexception {
    awaitGrant();
    if (now() < scenario.endTime()) {
      for (Flight flight : airport.runEventsAt(now())) {
        send(flight);
      }
    }
  }

  /** Waits for the other airports, and leaves. */
  protected final Tally finish() throws RTIexception {
    meet("end");
    leave();
    return airport.tally();
  }

  private void requestNextMessage(long limit) throws RTIexception {
    if (scenario.lookahead() > 0) {
      rti.nextMessageRequest(time(limit));
    } else {
      // Only after the "available" form may a federate send at the very time that it was granted.
      rti.nextMessageRequestAvailable(time(limit));
    }
  }

  private void send(Flight flight) throws RTIexception {
    ParameterHandleValueMap parameters = rti.getParameterHandleValueMapFactory().create(2);
    parameters.put(arrival.aircraft(), values.of(flight.aircraft()));
    parameters.put(arrival.airport(), values.of(flight.airport()));
    rti.sendInteraction(arrival.type(), parameters, NO_TAG, time(flight.time()));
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
      SupplementalReceiveInfo info)
      throws FederateInternalError {
    int destination = (int) values.toLong(parameters.get(arrival.airport()));
    if (destination == seat().index()) {
      int aircraft = (int) values.toLong(parameters.get(arrival.aircraft()));
      airport.arrive(new Flight(valueOf(time), aircraft, destination));
    }
  }
}
