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
import java.util.function.Consumer;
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

  /** Takes the seat, the writes, the repeats and the modes. Each trial has a federation of its own. */
  public static void main(String[] args) throws RTIexception {
    int index = Integer.parseInt(args[0]);
    int writes = Integer.parseInt(args[1]);
    int repeats = Integer.parseInt(args[2]);
    List<ReadMode> modes = Arrays.stream(args).skip(3).map(ReadMode::named).toList();
    for (List<Trial> setting : Trial.warmUp(modes, writes)) {
      run(setting, "-warm-up", index, Math.min(repeats, 2), result -> {});
    }
    for (List<Trial> setting : Trial.settings(modes, writes)) {
      run(setting, "", index, repeats, result -> Child.report(result.format()));
    }
  }

  /** The modes take turns, so that a slow spell of the machine hits them alike. */
  private static void run(List<Trial> setting, String phase, int index, int repeats, Consumer<Trial.Result> results) throws RTIexception {
    List<ExperimentFederate> federates = new ArrayList<>();
    for (Trial trial : setting) {
      // Both federates are wrapped, so nobody needs the writes as ordinary updates.
      SharedStateOptions options = SharedStateOptions.of(trial.mode(), "Variable.Value").withForwardWrites(false);
      Seat seat = new Seat("%s-%s-%s".formatted(trial.mode(), trial.lookahead(), trial.readPeriod()) + phase, index, 2);
      federates.add(new ExperimentFederate(RtiPlus.wrap(newAmbassador(), options), seat, trial));
      federates.get(federates.size() - 1).prepare();
    }
    for (int repeat = 0; repeat < repeats; repeat++) {
      for (ExperimentFederate federate : federates) {
        results.accept(federate.runOnce());
      }
    }
    for (ExperimentFederate federate : federates) {
      federate.leave();
    }
  }

  private boolean isOwner() {
    return seat().index() == 0;
  }

  private AttributeHandleSet value() throws RTIexception {
    AttributeHandleSet value = rti.getAttributeHandleSetFactory().create();
    value.add(rti.getAttributeHandle(rti.getObjectClassHandle("Variable"), "Value"));
    return value;
  }

  private void prepare() throws RTIexception {
    join(isOwner() ? "owner" : "reader", FOM);
    ObjectClassHandle type = rti.getObjectClassHandle("Variable");
    InteractionClassHandle tick = rti.getInteractionClassHandle("Tick");
    if (isOwner()) {
      rti.publishObjectClassAttributes(type, value());
      rti.publishInteractionClass(tick);
      variable = rti.registerObjectInstance(type);
    } else {
      rti.subscribeObjectClassAttributes(type, value());
      rti.subscribeInteractionClass(tick);
      await(() -> variable != null);
    }
    enableTime(trial.lookahead());
  }

  private Trial.Result runOnce() throws RTIexception {
    long end = now() + trial.duration();
    SharedStateCounters before = plus.sharedStateCounters();
    wrongValues = 0;
    meet("ready-" + end);
    long startNs = System.nanoTime();
    if (isOwner()) {
      own(Objects.requireNonNull(variable), end);
    } else {
      read(Objects.requireNonNull(variable), end);
    }
    long elapsedNs = System.nanoTime() - startNs;
    meet("done-" + end);
    SharedStateCounters after = plus.sharedStateCounters();
    return new Trial.Result(elapsedNs, after.reads() - before.reads(), after.requestsSent() - before.requestsSent(), wrongValues);
  }

  private void own(ObjectInstanceHandle instance, long end) throws RTIexception {
    AttributeHandle value = value().iterator().next();
    InteractionClassHandle tick = rti.getInteractionClassHandle("Tick");
    AttributeHandleValueMap update = rti.getAttributeHandleValueMapFactory().create(1);
    ParameterHandleValueMap none = rti.getParameterHandleValueMapFactory().create(0);
    while (now() < end) {
      update.put(value, values.of(now() / Trial.WRITE_PERIOD));
      rti.updateAttributeValues(instance, update, NO_TAG, time(now()));
      rti.sendInteraction(tick, none, NO_TAG, time(now() + trial.lookahead()));
      stepTo(now() + Trial.WRITE_PERIOD);
    }
  }

  private void read(ObjectInstanceHandle instance, long end) throws RTIexception {
    AttributeHandleSet value = value();
    while (now() < end) {
      long before = answers;
      plus.requestObjectAttributeValueUpdate(instance, value, time(now()));
      await(() -> answers > before);
      stepTo(Math.min(now() + trial.readPeriod(), end));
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
