package org.tactus.rti.simulation;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.CallbackModel;
import hla.rti1516e.DimensionHandle;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.LogicalTimeFactory;
import hla.rti1516e.LogicalTimeInterval;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.RestoreFailureReason;
import hla.rti1516e.SaveFailureReason;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.time.HLAfloat64Time;
import hla.rti1516e.time.HLAfloat64TimeFactory;
import hla.rti1516e.time.HLAinteger64Time;
import hla.rti1516e.time.HLAinteger64TimeFactory;
import java.net.URL;
import java.nio.ByteBuffer;
import java.util.List;
import org.tactus.rti.federate.Ambassador;
import org.tactus.rti.handle.AttributeSet;

/** A federate of a simulation, on the standard API, with the handles of the one test FOM. */
@SuppressWarnings("rawtypes")
class Actor extends NullFederateAmbassador {
  static final String FEDERATION = "field";
  static final String FLOAT = "HLAfloat64Time";
  static final String INTEGER = "HLAinteger64Time";
  private static final URL FOM = Actor.class.getResource("Field.xml");

  /** A call to the RTI from a lambda or a callback. */
  interface Call {
    void run() throws RTIexception;
  }

  final Network.Wire wire;
  final RTIambassador rti;
  FederateHandle handle;
  ObjectClassHandle unit;
  List<AttributeHandle> attributes;
  InteractionClassHandle event;
  List<DimensionHandle> dimensions;

  /** How many saves and restores have ended, and why the last one failed, if it did. */
  int results;

  Object failure;

  private LogicalTimeFactory times;

  Actor(Network network) throws RTIexception {
    wire = network.open();
    rti = Ambassador.createUnthreaded(settings -> wire);
  }

  void join(String name, String timeType) throws RTIexception {
    join(name, "actor", timeType);
  }

  /** Joins, and creates the federation first if it is given a time type. */
  void join(String name, String type, String timeType) throws RTIexception {
    rti.connect(callbacks(), CallbackModel.HLA_EVOKED);
    if (timeType != null) {
      rti.createFederationExecution(FEDERATION, new URL[] {FOM}, timeType);
    }
    handle = rti.joinFederationExecution(name, type, FEDERATION);
    times = rti.getTimeFactory();
    unit = rti.getObjectClassHandle("Unit");
    attributes = List.of(rti.getAttributeHandle(unit, "A"), rti.getAttributeHandle(unit, "B"));
    event = rti.getInteractionClassHandle("Event");
    dimensions = List.of(rti.getDimensionHandle("X"), rti.getDimensionHandle("Y"));
  }

  /** What the RTI calls back. */
  FederateAmbassador callbacks() {
    return this;
  }

  /** Evokes callbacks and serves links in a random order until nothing more happens. */
  static void settle(Network network, List<? extends Actor> actors) throws RTIexception {
    boolean busy = true;
    for (int round = 0; busy; round++) {
      check(round < 1_000_000, "the federation never comes to rest");
      long messages = network.messages;
      busy = !network.quiet();
      network.step();
      for (Actor actor : actors) {
        busy |= actor.rti.evokeCallback(0);
      }
      busy |= messages != network.messages || !network.quiet();
    }
  }

  /** Callbacks cannot fail a test by an exception, which the RTI only logs. */
  static void must(Call call) {
    try {
      call.run();
    } catch (RTIexception | RuntimeException e) {
      throw new AssertionError(e);
    }
  }

  @SuppressWarnings("AnnotateFormatMethod")
  static void check(boolean holds, String format, Object... values) {
    if (!holds) {
      throw new AssertionError(String.format(format, values));
    }
  }

  /** Float times go in quarters, which add exactly. */
  LogicalTime time(long ticks) {
    return times instanceof HLAfloat64TimeFactory floats
        ? floats.makeTime((double) ticks / 4)
        : ((HLAinteger64TimeFactory) times).makeTime(ticks);
  }

  LogicalTimeInterval interval(long ticks) {
    return times instanceof HLAfloat64TimeFactory floats
        ? floats.makeInterval((double) ticks / 4)
        : ((HLAinteger64TimeFactory) times).makeInterval(ticks);
  }

  static double ticks(LogicalTime time) {
    return time instanceof HLAfloat64Time real
        ? real.getValue() * 4
        : (double) ((HLAinteger64Time) time).getValue();
  }

  static byte[] tag(long number) {
    return ByteBuffer.allocate(Long.BYTES).putLong(number).array();
  }

  static long number(byte[] tag) {
    return ByteBuffer.wrap(tag).getLong();
  }

  AttributeHandleSet setOf(List<AttributeHandle> some) {
    AttributeHandleSet set = new AttributeSet();
    set.addAll(some);
    return set;
  }

  /** Notes the federate's own state for a save. */
  void remember() {}

  /** Takes the state of the saved federate of that name. */
  void recall(String name) {}

  @Override
  public void initiateFederateSave(String label) {
    remember();
    must(rti::federateSaveBegun);
    must(rti::federateSaveComplete);
  }

  @Override
  public void initiateFederateSave(String label, LogicalTime time) {
    initiateFederateSave(label);
  }

  @Override
  public void initiateFederateRestore(String label, String name, FederateHandle federate) {
    handle = federate;
    recall(name);
    must(rti::federateRestoreComplete);
  }

  @Override
  public void federationSaved() {
    ended(null);
  }

  @Override
  public void federationRestored() {
    ended(null);
  }

  @Override
  public void federationNotSaved(SaveFailureReason reason) {
    ended(reason);
  }

  @Override
  public void federationNotRestored(RestoreFailureReason reason) {
    ended(reason);
  }

  @Override
  public void requestFederationRestoreFailed(String label) {
    ended("refused");
  }

  @Override
  public void connectionLost(String reason) {
    throw new AssertionError("link " + wire.number + " was lost: " + reason);
  }

  private void ended(Object reason) {
    results++;
    failure = reason;
  }
}
