package org.tactus.rti.operator;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.CallbackModel;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.RtiFactoryFactory;
import hla.rti1516e.exceptions.FederateNotExecutionMember;
import hla.rti1516e.exceptions.FederationExecutionAlreadyExists;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.time.HLAfloat64Time;
import hla.rti1516e.time.HLAfloat64TimeFactory;
import java.lang.reflect.Proxy;
import java.net.URL;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** A federate on the standard API, which remembers the last callback of each name. */
final class Player implements AutoCloseable {
  static final byte[] NO_TAG = new byte[0];
  private static final URL[] MODEL = {
    Player.class.getResource("/org/tactus/rti/reliability/Trial.xml")
  };

  final RTIambassador rti = RtiFactoryFactory.getRtiFactory().getRtiAmbassador();
  final ObjectClassHandle thing;
  final AttributeHandleSet baton;
  final InteractionClassHandle letter;

  /** Runs inside each callback, and gets its name. */
  volatile Consumer<String> inCallback = name -> {};

  private final HLAfloat64TimeFactory times;
  private final Map<String, Object[]> heard = new ConcurrentHashMap<>();

  Player(String designator, String federation, String name) throws RTIexception {
    rti.connect(listener(), CallbackModel.HLA_EVOKED, designator);
    try {
      rti.createFederationExecution(federation, MODEL, "HLAfloat64Time");
    } catch (FederationExecutionAlreadyExists anotherWasFirst) {
      // Joining is all that is left.
    }
    rti.joinFederationExecution(name, "airport", federation);
    times = (HLAfloat64TimeFactory) rti.getTimeFactory();
    thing = rti.getObjectClassHandle("Thing");
    letter = rti.getInteractionClassHandle("Letter");
    baton = rti.getAttributeHandleSetFactory().create();
    baton.add(rti.getAttributeHandle(thing, "Baton"));
  }

  /** A process that regulates and is constrained, asks for time 90, and then only evokes. */
  public static void main(String[] args) throws RTIexception {
    try (Player player = new Player(args[0], args[1], args[2])) {
      player.regulate(5).constrain().advanceTo(90);
      System.out.println("ready");
      System.out.println(player.await("connectionLost")[0]);
    }
  }

  private FederateAmbassador listener() {
    return (FederateAmbassador)
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {FederateAmbassador.class},
            (proxy, method, arguments) -> {
              heard.put(method.getName(), arguments == null ? new Object[0] : arguments);
              inCallback.accept(method.getName());
              return null;
            });
  }

  /** Evokes until a callback has come, and returns its arguments. */
  Object[] await(String callback) throws RTIexception {
    while (!heard.containsKey(callback)) {
      if (Thread.currentThread().isInterrupted()) {
        throw new AssertionError("Timed out waiting for " + callback);
      }
      rti.evokeCallback(0.01);
    }
    return heard.remove(callback);
  }

  HLAfloat64Time time(double value) {
    return times.makeTime(value);
  }

  Player regulate(double lookahead) throws RTIexception {
    askToRegulate(lookahead);
    await("timeRegulationEnabled");
    return this;
  }

  void askToRegulate(double lookahead) throws RTIexception {
    rti.enableTimeRegulation(times.makeInterval(lookahead));
  }

  Player constrain() throws RTIexception {
    rti.enableTimeConstrained();
    await("timeConstrainedEnabled");
    return this;
  }

  Player ask(double time) throws RTIexception {
    rti.timeAdvanceRequest(time(time));
    return this;
  }

  Player advanceTo(double time) throws RTIexception {
    ask(time).await("timeAdvanceGrant");
    return this;
  }

  Player publish() throws RTIexception {
    rti.publishObjectClassAttributes(thing, baton);
    rti.publishInteractionClass(letter);
    return this;
  }

  Player subscribe() throws RTIexception {
    rti.subscribeObjectClassAttributes(thing, baton);
    rti.subscribeInteractionClass(letter);
    return this;
  }

  ObjectInstanceHandle register(String name) throws RTIexception {
    rti.reserveObjectInstanceName(name);
    await("objectInstanceNameReservationSucceeded");
    return rti.registerObjectInstance(thing, name);
  }

  void send(int count, int length) throws RTIexception {
    ParameterHandleValueMap values = rti.getParameterHandleValueMapFactory().create(1);
    values.put(rti.getParameterHandle(letter, "Text"), new byte[length]);
    for (int i = 0; i < count; i++) {
      rti.sendInteraction(letter, values, NO_TAG);
    }
  }

  void save() throws RTIexception {
    await("initiateFederateSave");
    rti.federateSaveBegun();
    rti.federateSaveComplete();
  }

  @Override
  public void close() throws RTIexception {
    try {
      rti.resignFederationExecution(ResignAction.CANCEL_THEN_DELETE_THEN_DIVEST);
    } catch (NotConnected | FederateNotExecutionMember alreadyOut) {
      // An operator has resigned it, or the executive has ended.
    }
    rti.disconnect();
  }
}
