package org.tactus.examples.sharedstate;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.FederateInternalError;
import hla.rti1516e.exceptions.RTIexception;
import java.net.URL;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tactus.examples.federate.Seat;
import org.tactus.examples.federate.TimedFederate;
import org.tactus.examples.federate.Values;
import org.tactus.examples.launch.Child;
import org.tactus.plus.RtiPlus;
import org.tactus.plus.RtiPlusAmbassador;
import org.tactus.plus.sharedstate.ReadMode;
import org.tactus.plus.sharedstate.SharedStateCounters;
import org.tactus.plus.sharedstate.SharedStateOptions;

/** The owner (seat 0) or the reader (seat 1) in one trial. */
@SuppressWarnings("rawtypes") // The standard's callbacks take a raw LogicalTime.
public final class ExperimentFederate extends TimedFederate {
  private static final URL FOM =
      Objects.requireNonNull(ExperimentFederate.class.getResource("Experiment.xml"));

  private final RtiPlusAmbassador plus;
  private final Trial trial;
  private final Values values = new Values();
  private @Nullable ObjectInstanceHandle variable;
  private long answers;
  private long wrongValues;

  private ExperimentFederate(RtiPlusAmbassador plus, Seat seat, Trial trial) throws RTIexception {
    super(plus, seat);
    this.plus = plus;
    this.trial = trial;
  }

  /**
   * Takes the seat, the writes, the repeats and the modes, and runs each trial in a new federation.
   */
  public static void main(String[] args) throws RTIexception {
    int index = Integer.parseInt(args[0]);
    int writes = Integer.parseInt(args[1]);
    List<ReadMode> modes = Arrays.stream(args).skip(3).map(ReadMode::named).toList();
    List<Trial> trials = new ArrayList<>(Trial.warmUp(modes, writes));
    int warmUps = trials.size();
    trials.addAll(Trial.schedule(modes, writes, Integer.parseInt(args[2])));
    for (int i = 0; i < trials.size(); i++) {
      // Both federates are wrapped, so nobody needs the writes as ordinary updates.
      SharedStateOptions options =
          SharedStateOptions.of(trials.get(i).mode(), "Variable.Value").withForwardWrites(false);
      Trial.Result result =
          new ExperimentFederate(
                  RtiPlus.wrap(newAmbassador(), options),
                  new Seat("Experiment-" + i, index, 2),
                  trials.get(i))
              .run();
      if (i >= warmUps) {
        Child.report(result.format());
      }
    }
  }

  private Trial.Result run() throws RTIexception {
    boolean isOwner = seat().index() == 0;
    join(isOwner ? "owner" : "reader", FOM);
    ObjectClassHandle type = rti.getObjectClassHandle("Variable");
    AttributeHandleSet value = rti.getAttributeHandleSetFactory().create();
    value.add(rti.getAttributeHandle(type, "Value"));
    InteractionClassHandle tick = rti.getInteractionClassHandle("Tick");
    if (isOwner) {
      rti.publishObjectClassAttributes(type, value);
      rti.publishInteractionClass(tick);
      variable = rti.registerObjectInstance(type);
    } else {
      rti.subscribeObjectClassAttributes(type, value);
      rti.subscribeInteractionClass(tick);
      await(() -> variable != null);
    }
    enableTime(trial.lookahead());
    meet("ready");
    long startNs = System.nanoTime();
    if (isOwner) {
      own(Objects.requireNonNull(variable), value.iterator().next(), tick);
    } else {
      read(Objects.requireNonNull(variable), value);
    }
    long elapsedNs = System.nanoTime() - startNs;
    meet("done");
    leave();
    SharedStateCounters counters = plus.sharedStateCounters();
    return new Trial.Result(elapsedNs, counters.reads(), counters.requestsSent(), wrongValues);
  }

  private void own(
      ObjectInstanceHandle instance, AttributeHandle value, InteractionClassHandle tick)
      throws RTIexception {
    AttributeHandleValueMap update = rti.getAttributeHandleValueMapFactory().create(1);
    ParameterHandleValueMap none = rti.getParameterHandleValueMapFactory().create(0);
    while (now() < trial.endTime()) {
      update.put(value, values.of(now() / Trial.WRITE_PERIOD));
      rti.updateAttributeValues(instance, update, NO_TAG, time(now()));
      rti.sendInteraction(tick, none, NO_TAG, time(now() + trial.lookahead()));
      stepTo(now() + Trial.WRITE_PERIOD);
    }
  }

  private void read(ObjectInstanceHandle instance, AttributeHandleSet value) throws RTIexception {
    while (now() < trial.endTime()) {
      long before = answers;
      plus.requestObjectAttributeValueUpdate(instance, value, time(now()));
      await(() -> answers > before);
      stepTo(Math.min(now() + trial.readPeriod(), trial.endTime()));
    }
  }

  @Override
  public void discoverObjectInstance(
      ObjectInstanceHandle instance, ObjectClassHandle type, String name) {
    variable = instance;
  }

  @Override
  public void reflectAttributeValues(
      ObjectInstanceHandle instance,
      AttributeHandleValueMap answer,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle transport,
      LogicalTime time,
      OrderType received,
      MessageRetractionHandle handle,
      SupplementalReflectInfo info)
      throws FederateInternalError {
    answers++;
    if (values.toLong(answer.values().iterator().next()) != now() / Trial.WRITE_PERIOD) {
      wrongValues++;
    }
  }
}
