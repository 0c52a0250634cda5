package org.tactus.examples.phold;

import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIexception;
import org.tactus.examples.federate.ExampleFederate;
import org.tactus.examples.federate.Seat;
import org.tactus.examples.launch.Child;
import org.tactus.examples.optimistic.Tuning;
import org.tactus.plus.rollback.Rollback;
import org.tactus.plus.rollback.RollbackAmbassador;

/** The process of one PHOLD federate. */
public final class PholdProcess {
  private PholdProcess() {}

  /** Takes the parameters, the partition's index, whether to be optimistic, and its settings. */
  public static void main(String[] args) throws RTIexception {
    Parameters parameters = Parameters.parse(args[0]);
    Seat seat = new Seat("Phold", Integer.parseInt(args[1]), parameters.federates());
    RTIambassador rti = ExampleFederate.newAmbassador();
    boolean reverse = false;
    if (Boolean.parseBoolean(args[2])) {
      rti = Rollback.wrap(rti, Tuning.parse(args[3]).endTime(parameters.endTime()));
      reverse = Tuning.isReverse(args[3]);
    }
    PholdFederate federate =
        reverse
            ? new ReversiblePholdFederate(rti, seat, parameters)
            : new PholdFederate(rti, seat, parameters);
    long elapsedNs = federate.run();
    if (rti instanceof RollbackAmbassador optimistic) {
      System.out.println(Tuning.summary(optimistic.statistics()));
    }
    Child.report(elapsedNs + " " + federate.outcome());
  }
}
