package org.tactus.rti.reliability;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.CallbackModel;
import hla.rti1516e.FederateHandleSet;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ResignAction;
import hla.rti1516e.SaveFailureReason;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.FederateHasNotBegunSave;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.SaveInProgress;
import hla.rti1516e.exceptions.SaveNotInitiated;
import hla.rti1516e.time.HLAinteger64Time;
import hla.rti1516e.time.HLAinteger64TimeFactory;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * A federate that is always in the middle of everything. It advances time with a numbered update
 * per step, achieves synchronization points, competes for one attribute, and saves. The leader
 * starts the next point and the next save as soon as the last has ended.
 */
@SuppressWarnings("rawtypes") // The standard's callbacks have them.
final class Worker extends Member {
  private static final int STEPS_PER_SAVE = 4;

  /** How many of each thing the worker has seen through to the end. */
  record Progress(int steps, int points, int batons, int saves) {
    boolean isWellPast(Progress then) {
      return steps > then.steps + 2
          && points > then.points + 2
          && batons > then.batons + 2
          && saves > then.saves + 1;
    }
  }

  private interface Call {
    void make() throws RTIexception;
  }

  /** The number of the last update from each instance, by its name. */
  final Map<String, Integer> lastSerials = new ConcurrentHashMap<>();

  final Set<String> removed = ConcurrentHashMap.newKeySet();
  final AtomicInteger failedSaves = new AtomicInteger();
  private final AtomicInteger steps = new AtomicInteger();
  private final AtomicInteger points = new AtomicInteger();
  private final AtomicInteger batons = new AtomicInteger();
  private final AtomicInteger saves = new AtomicInteger();
  private final Map<ObjectInstanceHandle, String> names = new ConcurrentHashMap<>();
  private final Deque<Call> calls = new ArrayDeque<>();
  private final Deque<Call> savingCalls = new ArrayDeque<>();
  private final boolean leader;
  private HLAinteger64TimeFactory times;
  private ObjectInstanceHandle own;
  private long now;
  private long lastStamp;
  private int updates;
  private int stepsUntilSave = STEPS_PER_SAVE;

  /** Joins between two saves. Its instance and its federate have the same name. */
  Worker(String name, boolean leader, String designator) throws RTIexception {
    this.leader = leader;
    rti.connect(this, CallbackModel.HLA_EVOKED, designator);
    calls.add(() -> join("Crash", name));
    calls.add(this::lookUpHandles);
    calls.add(() -> times = (HLAinteger64TimeFactory) rti.getTimeFactory());
    calls.add(() -> rti.setAutomaticResignDirective(ResignAction.CANCEL_THEN_DELETE_THEN_DIVEST));
    calls.add(() -> rti.publishObjectClassAttributes(thing, attributes(serial, baton)));
    calls.add(() -> rti.subscribeObjectClassAttributes(thing, attributes(serial, baton)));
    calls.add(() -> rti.reserveObjectInstanceName(name));
  }

  Progress progress() {
    return new Progress(steps.get(), points.get(), batons.get(), saves.get());
  }

  @Override
  void step() throws RTIexception {
    try {
      while (!savingCalls.isEmpty()) {
        savingCalls.remove().make();
      }
    } catch (SaveNotInitiated | FederateHasNotBegunSave e) {
      // The victim's death has just ended the save.
    }
    try {
      for (; !calls.isEmpty(); calls.remove()) {
        calls.element().make();
      }
    } catch (SaveInProgress e) {
      // The call is made again after the save.
    }
    super.step();
  }

  @Override
  public void objectInstanceNameReservationSucceeded(String name) {
    calls.add(() -> own = rti.registerObjectInstance(thing, name));
    calls.add(() -> rti.enableTimeRegulation(times.makeInterval(1)));
    if (leader) {
      calls.add(() -> passBaton(own));
      calls.add(() -> acquireBaton(own));
      calls.add(this::registerPoint);
    }
  }

  @Override
  public void timeRegulationEnabled(LogicalTime time) {
    calls.add(rti::enableTimeConstrained);
  }

  @Override
  public void timeConstrainedEnabled(LogicalTime time) {
    timeAdvanceGrant(time);
  }

  @Override
  public void timeAdvanceGrant(LogicalTime time) {
    now = ((HLAinteger64Time) time).getValue();
    steps.incrementAndGet();
    calls.add(this::update);
    calls.add(() -> rti.timeAdvanceRequest(times.makeTime(now + 1)));
    if (leader && --stepsUntilSave == 0) {
      calls.add(() -> rti.requestFederationSave("again"));
    }
  }

  private void update() throws RTIexception {
    AttributeHandleValueMap values = rti.getAttributeHandleValueMapFactory().create(1);
    values.put(serial, ByteBuffer.allocate(4).putInt(updates).array());
    rti.updateAttributeValues(own, values, NO_TAG, times.makeTime(now + 1));
    updates++;
  }

  @Override
  public void reflectAttributeValues(
      ObjectInstanceHandle object,
      AttributeHandleValueMap values,
      byte[] tag,
      OrderType sentOrder,
      TransportationTypeHandle transport,
      LogicalTime time,
      OrderType receivedOrder,
      SupplementalReflectInfo info) {
    int number = ByteBuffer.wrap(values.get(serial)).getInt();
    Integer last = lastSerials.put(names.get(object), number);
    if (last != null && number != last + 1) {
      fault = "Update " + number + " of " + names.get(object) + " came after " + last;
    }
    long stamp = ((HLAinteger64Time) time).getValue();
    if (receivedOrder == OrderType.TIMESTAMP) {
      if (stamp <= now || stamp < lastStamp) {
        fault = "An update at " + stamp + " came after one at " + lastStamp + ", at time " + now;
      }
      lastStamp = stamp;
    }
  }

  @Override
  public void reflectAttributeValues(
      ObjectInstanceHandle object,
      AttributeHandleValueMap values,
      byte[] tag,
      OrderType sentOrder,
      TransportationTypeHandle transport,
      LogicalTime time,
      OrderType receivedOrder,
      MessageRetractionHandle retraction,
      SupplementalReflectInfo info) {
    reflectAttributeValues(object, values, tag, sentOrder, transport, time, receivedOrder, info);
  }

  @Override
  public void discoverObjectInstance(
      ObjectInstanceHandle object, ObjectClassHandle type, String name) {
    names.put(object, name);
    if (name.equals("leader")) {
      calls.add(() -> acquireBaton(object));
    }
  }

  @Override
  public void removeObjectInstance(
      ObjectInstanceHandle object, byte[] tag, OrderType order, SupplementalRemoveInfo info) {
    removed.add(names.get(object));
  }

  private void acquireBaton(ObjectInstanceHandle object) throws RTIexception {
    rti.attributeOwnershipAcquisition(object, attributes(baton), NO_TAG);
  }

  private void passBaton(ObjectInstanceHandle object) throws RTIexception {
    rti.unconditionalAttributeOwnershipDivestiture(object, attributes(baton));
  }

  @Override
  public void attributeOwnershipAcquisitionNotification(
      ObjectInstanceHandle object, AttributeHandleSet attributes, byte[] tag) {
    batons.incrementAndGet();
    calls.add(() -> passBaton(object));
    calls.add(() -> acquireBaton(object));
  }

  private void registerPoint() throws RTIexception {
    rti.registerFederationSynchronizationPoint("point " + points.get(), NO_TAG);
  }

  @Override
  public void announceSynchronizationPoint(String label, byte[] tag) {
    calls.add(() -> rti.synchronizationPointAchieved(label));
  }

  @Override
  public void federationSynchronized(String label, FederateHandleSet failed) {
    points.incrementAndGet();
    if (leader) {
      calls.add(this::registerPoint);
    }
  }

  @Override
  public void initiateFederateSave(String label) {
    savingCalls.add(rti::federateSaveBegun);
    savingCalls.add(rti::federateSaveComplete);
  }

  @Override
  public void federationSaved() {
    saves.incrementAndGet();
    stepsUntilSave = STEPS_PER_SAVE;
  }

  @Override
  public void federationNotSaved(SaveFailureReason reason) {
    failedSaves.incrementAndGet();
    stepsUntilSave = STEPS_PER_SAVE;
  }

  @Override
  public String toString() {
    return progress() + " at time " + now;
  }
}
