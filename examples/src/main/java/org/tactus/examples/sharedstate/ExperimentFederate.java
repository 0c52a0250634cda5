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
import hla.rti1516e.time.HLAinteger64TimeFactory;
import java.net.URL;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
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

/** The owner (seat 0) or the reader (seat 1) of one mode. */
@SuppressWarnings("rawtypes") // The standard's callbacks take a raw LogicalTime.
public final class ExperimentFederate extends TimedFederate {
  private static final URL FOM =
      Objects.requireNonNull(ExperimentFederate.class.getResource("Experiment.xml"));

  private final RtiPlusAmbassador plus;

  private final Values values = new Values();
  private @Nullable ObjectInstanceHandle variable;
  private long answers;
  private long wrongValues;

  private ExperimentFederate(RtiPlusAmbassador plus, Seat seat) throws RTIexception {
    super(plus, seat);
    this.plus = plus;
  }

  /**
   * Takes the seat, the writes, the repeats and the modes. Each mode has a federation of its own.
   */
  public static void main(String[] args) throws RTIexception {
    int writes = Integer.parseInt(args[1]);
    List<ReadMode> modes = Arrays.stream(args).skip(3).map(ReadMode::named).toList();
    List<ExperimentFederate> federates = new ArrayList<>();
    for (ReadMode mode : modes) {
      // Both federates are wrapped, so nobody needs the writes as ordinary updates.
      SharedStateOptions options =
          SharedStateOptions.of(mode, "Variable.Value").withForwardWrites(false);
      Seat seat = new Seat("Experiment-" + mode, Integer.parseInt(args[0]), 2);
      ExperimentFederate federate =
          new ExperimentFederate(RtiPlus.wrap(newAmbassador(), options), seat);
      federate.prepare();
      federates.add(federate);
    }
    for (Trial trial : Trial.warmUp(modes, writes)) {
      federates.get(modes.indexOf(trial.mode())).run(trial);
    }
    for (Trial trial : Trial.schedule(modes, writes, Integer.parseInt(args[2]))) {
      Child.report(federates.get(modes.indexOf(trial.mode())).run(trial).format());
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
    enableTime(Trial.LOOKAHEADS.get(0));
    // Else one could advance first, and the other would begin to regulate at a later time.
    meet("prepared");
  }

  private Trial.Result run(Trial trial) throws RTIexception {
    setLookahead(trial.lookahead());
    long end = now() + trial.duration();
    SharedStateCounters before = plus.sharedStateCounters();
    wrongValues = 0;
    meet("ready-" + end);
    long startNs = System.nanoTime();
    if (isOwner()) {
      own(trial, Objects.requireNonNull(variable), end);
    } else {
      read(trial, Objects.requireNonNull(variable), end);
    }
    long elapsedNs = System.nanoTime() - startNs;
    meet("done-" + end);
    SharedStateCounters after = plus.sharedStateCounters();
    return new Trial.Result(
        elapsedNs,
        after.reads() - before.reads(),
        after.requestsSent() - before.requestsSent(),
        wrongValues);
  }

  /** A lower lookahead takes effect only as time advances, so this also steps past the highest. */
  private void setLookahead(long lookahead) throws RTIexception {
    rti.modifyLookahead(((HLAinteger64TimeFactory) rti.getTimeFactory()).makeInterval(lookahead));
    stepTo(now() + Collections.max(Trial.LOOKAHEADS));
  }

  private void own(Trial trial, ObjectInstanceHandle instance, long end) throws RTIexception {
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

  private void read(Trial trial, ObjectInstanceHandle instance, long end) throws RTIexception {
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
