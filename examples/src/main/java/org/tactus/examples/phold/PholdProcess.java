package org.tactus.examples.phold;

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

  /** Takes the partition's index, the mode, its settings, and the parameters of each run. */
  public static void main(String[] args) throws RTIexception {
    int index = Integer.parseInt(args[0]);
    for (int i = 3; i < args.length; i++) {
      Parameters parameters = Parameters.parse(args[i]);
      Seat seat = new Seat("Phold-" + (i - 3), index, parameters.federates());
      Child.report(
          Mode.valueOf(args[1]) == Mode.OPTIMISTIC
              ? runOptimistically(seat, parameters, args[2])
              : runConservatively(seat, parameters));
    }
  }

  private static Report runConservatively(Seat seat, Parameters parameters) throws RTIexception {
    PholdFederate federate = new PholdFederate(ExampleFederate.newAmbassador(), seat, parameters);
    long elapsedNs = federate.run();
    return new Report(federate.outcome(), elapsedNs, 0);
  }

  private static Report runOptimistically(Seat seat, Parameters parameters, String settings)
      throws RTIexception {
    RollbackAmbassador rti =
        Rollback.wrap(
            ExampleFederate.newAmbassador(), Tuning.parse(settings).endTime(parameters.endTime()));
    PholdFederate federate =
        Tuning.isReverse(settings)
            ? new ReversiblePholdFederate(rti, seat, parameters)
            : new PholdFederate(rti, seat, parameters);
    long elapsedNs = federate.run();
    System.out.println(Tuning.summary(rti.statistics()));
    return new Report(federate.outcome(), elapsedNs, rti.statistics().rolledBack());
  }
}
