package org.tactus.examples.optimistic;

import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIexception;
import org.tactus.examples.airports.Airport;
import org.tactus.examples.airports.AirportFederate;
import org.tactus.examples.airports.Scenario;
import org.tactus.examples.airports.Tally;
import org.tactus.examples.federate.Seat;
import org.tactus.examples.launch.Child;
import org.tactus.plus.rollback.Checkpointable;
import org.tactus.plus.rollback.Rollback;
import org.tactus.plus.rollback.RollbackAmbassador;

/** The conservative airport, with nothing added but the capture of its state. */
public class OptimisticAirport extends AirportFederate implements Checkpointable {
  /** The airport whose index is the seat's, on an ambassador that has a rollback manager. */
  public OptimisticAirport(RTIambassador rti, Seat seat, Scenario scenario) throws RTIexception {
    super(rti, seat, scenario);
  }

  /** Takes the scenario, the airport's index and the rollback manager's settings. */
  public static void main(String[] args) throws RTIexception {
    Scenario scenario = Scenario.parse(args[0]);
    Seat seat = new Seat("Airports", Integer.parseInt(args[1]), scenario.airports());
    RollbackAmbassador rti =
        Rollback.wrap(newAmbassador(), Tuning.parse(args[2]).endTime(scenario.endTime()));
    Tally tally = new OptimisticAirport(rti, seat, scenario).run();
    System.out.println(Tuning.summary(rti.statistics()));
    Child.report(tally);
  }

  @Override
  public Object getState() {
    return airport.state();
  }

  @Override
  public void setState(Object state) {
    airport.restore((Airport.State) state);
  }
}
