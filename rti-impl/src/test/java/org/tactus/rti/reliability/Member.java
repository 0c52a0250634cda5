package org.tactus.rti.reliability;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.CallbackModel;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.FederationExecutionInformationSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.RtiFactoryFactory;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.FederateNotExecutionMember;
import hla.rti1516e.exceptions.FederationExecutionAlreadyExists;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.RTIexception;
import java.net.URL;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;

/** A federate that numbers the letters that it sends, and checks those that it gets. */
class Member extends NullFederateAmbassador implements AutoCloseable {
  static final byte[] NO_TAG = new byte[0];
  private static final URL[] MODEL = {Member.class.getResource("Trial.xml")};

  final RTIambassador rti;
  ObjectClassHandle thing;
  AttributeHandle serial;
  AttributeHandle baton;
  InteractionClassHandle letter;
  InteractionClassHandle rumour;
  CallbackModel model = CallbackModel.HLA_EVOKED;
  volatile int sent;
  int letters;
  int rumours;
  int discoveries;
  int lastLength;
  volatile String loss;
  volatile String fault;
  private int listings;
  private ParameterHandle letterText;
  private ParameterHandle rumourText;

  Member() throws RTIexception {
    rti = RtiFactoryFactory.getRtiFactory().getRtiAmbassador();
  }

  static Member in(String federation, String name, String designator) throws RTIexception {
    Member member = new Member();
    member.enter(federation, name, designator);
    return member;
  }

  /** Connects, creates the federation if it is the first, joins and publishes everything. */
  final void enter(String federation, String name, String designator) throws RTIexception {
    rti.connect(this, model, designator);
    join(federation, name);
    lookUpHandles();
    rti.publishObjectClassAttributes(thing, attributes(serial, baton));
    rti.publishInteractionClass(letter);
    rti.publishInteractionClass(rumour);
  }

  final void join(String federation, String name) throws RTIexception {
    try {
      rti.createFederationExecution(federation, MODEL, "HLAinteger64Time");
    } catch (FederationExecutionAlreadyExists anotherWasFirst) {
      // Joining is all that is left.
    }
    rti.joinFederationExecution(name, "member", federation);
  }

  final void lookUpHandles() throws RTIexception {
    thing = rti.getObjectClassHandle("Thing");
    serial = rti.getAttributeHandle(thing, "Serial");
    baton = rti.getAttributeHandle(thing, "Baton");
    letter = rti.getInteractionClassHandle("Letter");
    rumour = rti.getInteractionClassHandle("Rumour");
    letterText = rti.getParameterHandle(letter, "Text");
    rumourText = rti.getParameterHandle(rumour, "Text");
  }

  /** Subscribes to everything, and returns once the executive knows. */
  final Member listen() throws RTIexception {
    rti.subscribeObjectClassAttributes(thing, attributes(serial, baton));
    rti.subscribeInteractionClass(letter);
    rti.subscribeInteractionClass(rumour);
    roundTrip();
    return this;
  }

  /** Returns when the executive has handled all that this federate has sent. */
  final void roundTrip() throws RTIexception {
    int before = listings;
    rti.listFederationExecutions();
    await(() -> listings > before);
  }

  final AttributeHandleSet attributes(AttributeHandle... handles) throws RTIexception {
    AttributeHandleSet set = rti.getAttributeHandleSetFactory().create();
    set.addAll(Arrays.asList(handles));
    return set;
  }

  @SuppressWarnings("NonAtomicVolatileUpdate") // One thread sends, and others only watch.
  final void sendLetters(int count, int length) throws RTIexception {
    for (int i = 0; i < count; i++) {
      send(letter, letterText, length);
      sent++;
    }
  }

  final Future<?> registerInBackground(int count) {
    return Lab.inBackground(
        () -> {
          for (int i = 0; i < count; i++) {
            rti.registerObjectInstance(thing);
          }
          return null;
        });
  }

  final void spreadRumours(int count, int length) throws RTIexception {
    for (int i = 0; i < count; i++) {
      send(rumour, rumourText, length);
    }
  }

  private void send(InteractionClassHandle type, ParameterHandle text, int length)
      throws RTIexception {
    ParameterHandleValueMap values = rti.getParameterHandleValueMapFactory().create(1);
    values.put(text, ByteBuffer.allocate(length).putInt(0, sent).putInt(length - 4, sent).array());
    rti.sendInteraction(type, values, NO_TAG);
  }

  /** Does what the federate does between its calls to the RTI. */
  void step() throws RTIexception {
    rti.evokeCallback(0.01);
  }

  final void await(BooleanSupplier done) throws RTIexception {
    while (fault == null && !done.getAsBoolean()) {
      if (Thread.interrupted()) {
        throw new AssertionError("Timed out: " + this);
      }
      step();
    }
    if (fault != null) {
      throw new AssertionError(fault);
    }
  }

  @Override
  public void reportFederationExecutions(FederationExecutionInformationSet all) {
    listings++;
  }

  @Override
  public void receiveInteraction(
      InteractionClassHandle type,
      ParameterHandleValueMap values,
      byte[] tag,
      OrderType order,
      TransportationTypeHandle transport,
      SupplementalReceiveInfo info) {
    if (type.equals(rumour)) {
      rumours++;
      return;
    }
    ByteBuffer text = ByteBuffer.wrap(values.get(letterText));
    lastLength = text.limit();
    if (text.getInt(0) != letters || text.getInt(lastLength - 4) != letters) {
      fault = "Letter " + text.getInt(0) + " came in place of " + letters;
    }
    letters++;
  }

  @Override
  public void discoverObjectInstance(
      ObjectInstanceHandle object, ObjectClassHandle type, String name) {
    discoveries++;
  }

  @Override
  public final void discoverObjectInstance(
      ObjectInstanceHandle object, ObjectClassHandle type, String name, FederateHandle producer) {
    discoverObjectInstance(object, type, name);
  }

  @Override
  public void connectionLost(String why) {
    loss = why;
  }

  @Override
  public String toString() {
    return "%d sent, %d letters, %d discoveries".formatted(sent, letters, discoveries);
  }

  @Override
  public void close() throws RTIexception {
    try {
      rti.resignFederationExecution(ResignAction.CANCEL_THEN_DELETE_THEN_DIVEST);
    } catch (NotConnected | FederateNotExecutionMember alreadyOut) {
      // Some tests end with the executive gone.
    }
    rti.disconnect();
  }
}
