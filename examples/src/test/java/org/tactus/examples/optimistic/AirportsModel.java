package org.tactus.examples.optimistic;

import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.FederateInternalError;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.time.HLAinteger64Time;
import hla.rti1516e.time.HLAinteger64TimeFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.tactus.examples.airports.Airport;
import org.tactus.examples.airports.Flight;
import org.tactus.examples.airports.Scenario;
import org.tactus.examples.airports.SequentialRun;
import org.tactus.examples.airports.Tally;
import org.tactus.examples.federate.Seat;
import org.tactus.examples.federate.Values;
import org.tactus.plus.rollback.Reversible;
import org.tactus.plus.rollback.RollbackOptions;

/** The airports, whose flights at lookahead 0 can arrive at the time that they leave. */
record AirportsModel(Scenario scenario) implements Model {
  static Model draw(SplittableRandom random, int federates, long lookahead) {
    return new AirportsModel(
        new Scenario(random.nextLong(), federates, 3 + random.nextInt(3), lookahead, 90));
  }

  @Override
  public long endTime() {
    return scenario.endTime();
  }

  /** An airport never goes beyond its grant, so the batching role serves to test the promise. */
  @Override
  public RollbackOptions.Flushing flushing(Role role) {
    return role == Role.OPTIMISTIC_BATCHING
        ? RollbackOptions.Flushing.SINGLE
        : RollbackOptions.Flushing.AUTO;
  }

  /** The events are the arrivals, which every airport hears but for the one that sent them. */
  @Override
  public List<Result> sequential() {
    List<Airport> airports =
        IntStream.range(0, scenario.airports()).mapToObj(i -> new Airport(scenario, i)).toList();
    List<List<Flight>> heard =
        airports.stream().<List<Flight>>map(airport -> new ArrayList<>()).toList();
    for (long now = 0; now < endTime(); now++) {
      for (int from = 0; from < airports.size(); from++) {
        for (Flight flight : airports.get(from).runEventsAt(now)) {
          airports.get(flight.airport()).arrive(flight);
          for (int i = 0; i < airports.size(); i++) {
            if (i != from) {
              heard.get(i).add(flight);
            }
          }
        }
      }
    }
    List<Tally> tallies = SequentialRun.of(scenario);
    return IntStream.range(0, tallies.size())
        .mapToObj(i -> result(tallies.get(i), heard.get(i)))
        .toList();
  }

  @Override
  public Result federate(RTIambassador rti, Seat seat, Role role, Consumer<Runnable> commit)
      throws RTIexception {
    Listening airport = new Listening(advancingAs(role, rti), seat, scenario, commit);
    return result(airport.run(), airport.heard);
  }

  /** At lookahead 0, simultaneous arrivals may come in any order even with no rollback. */
  private Result result(Tally tally, List<Flight> heard) {
    return new Result(
        tally, heard.stream().filter(flight -> flight.time() < endTime()).sorted().toList());
  }

  /** The airport's loop takes its time from the grant, so it can be given any kind of advance. */
  private static RTIambassador advancingAs(Role role, RTIambassador rti) {
    return Interposer.on(
        RTIambassador.class,
        rti,
        (name, arguments, proceed) -> {
          if (!name.startsWith("nextMessageRequest")
              || role == Role.OPTIMISTIC
              || role == Role.CONSERVATIVE) {
            return proceed.call();
          }
          long now = ((HLAinteger64Time) rti.queryLogicalTime()).getValue();
          HLAinteger64Time next =
              ((HLAinteger64TimeFactory) rti.getTimeFactory()).makeTime(now + 1);
          if (role.isFlushing()) {
            rti.flushQueueRequest((HLAinteger64Time) arguments[0]);
          } else if (name.endsWith("Available")) {
            rti.timeAdvanceRequestAvailable(next);
          } else {
            rti.timeAdvanceRequest(next);
          }
          return null;
        });
  }

  /** A landing destroys what it would take to reverse it, so the undo is the state it replaced. */
  private static final class Listening extends OptimisticAirport implements Reversible {
    private final List<Flight> heard = new ArrayList<>();
    private final Values values = new Values();
    private final Consumer<Runnable> commit;
    private Object replaced = getState();

    Listening(RTIambassador rti, Seat seat, Scenario scenario, Consumer<Runnable> commit)
        throws RTIexception {
      super(rti, seat, scenario);
      this.commit = commit;
    }

    @Override
    public Object takeUndo() {
      Object undo = replaced;
      replaced = getState();
      return undo;
    }

    @Override
    public void reverse(Object undo) {
      setState(undo);
      replaced = undo;
    }

    @Override
    @SuppressWarnings("rawtypes")
    public void receiveInteraction(
        InteractionClassHandle type,
        ParameterHandleValueMap parameters,
        byte[] tag,
        OrderType sent,
        TransportationTypeHandle transport,
        LogicalTime time,
        OrderType received,
        MessageRetractionHandle retraction,
        SupplementalReceiveInfo info)
        throws FederateInternalError {
      super.receiveInteraction(
          type, parameters, tag, sent, transport, time, received, retraction, info);
      try {
        long aircraft = values.toLong(parameters.get(rti.getParameterHandle(type, "Aircraft")));
        long destination = values.toLong(parameters.get(rti.getParameterHandle(type, "Airport")));
        Flight flight = new Flight(valueOf(time), (int) aircraft, (int) destination);
        commit.accept(() -> heard.add(flight));
      } catch (RTIexception e) {
        throw new FederateInternalError("No such parameter", e);
      }
    }
  }
}
