package org.tactus.examples.federate;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.FederateHandleSet;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.RtiFactoryFactory;
import hla.rti1516e.exceptions.FederatesCurrentlyJoined;
import hla.rti1516e.exceptions.FederationExecutionAlreadyExists;
import hla.rti1516e.exceptions.FederationExecutionDoesNotExist;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RTIinternalError;
import hla.rti1516e.time.HLAinteger64TimeFactory;
import java.net.URL;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Joining, meeting the other federates, waiting and leaving. Callbacks are evoked, so they run in
 * the federate's own thread, inside {@link #await}.
 */
public abstract class ExampleFederate extends NullFederateAmbassador {
  /** The tag of a call that has nothing to say. */
  protected static final byte[] NO_TAG = {};

  /** The federate's ambassador to the RTI. */
  protected final RTIambassador rti;

  private final Set<String> announced = new HashSet<>();
  private final Set<String> achievedByAll = new HashSet<>();
  private final Seat seat;
  private @Nullable String fault;

  /** A federate that will use this ambassador, which is not yet connected. */
  protected ExampleFederate(RTIambassador rti, Seat seat) {
    this.rti = rti;
    this.seat = seat;
  }

  /** An ambassador of the first RTI on the class path. */
  public static RTIambassador newAmbassador() throws RTIinternalError {
    return RtiFactoryFactory.getRtiFactory().getRtiAmbassador();
  }

  /** This federate's place in its federation. */
  protected final Seat seat() {
    return seat;
  }

  /** Connects, creates the federation with integer time unless it exists, and joins it. */
  protected final void join(String name, URL fom) throws RTIexception {
    join(name, fom, HLAinteger64TimeFactory.NAME);
  }

  /** Connects, creates the federation unless it exists, and joins it. */
  protected final void join(String name, URL fom, String timeType) throws RTIexception {
    if (seat.settings().isEmpty()) {
      rti.connect(this, CallbackModel.HLA_EVOKED);
    } else {
      rti.connect(this, CallbackModel.HLA_EVOKED, seat.settings());
    }
    try {
      rti.createFederationExecution(seat.federation(), new URL[] {fom}, timeType);
    } catch (FederationExecutionAlreadyExists expected) {
      // Whoever comes first creates it.
    }
    rti.joinFederationExecution(name, getClass().getSimpleName(), seat.federation());
  }

  /**
   * Waits until every seat's federate has come here, even one that has yet to join.
   *
   * <p>One synchronization point would not do, as it completes once those joined so far achieve it.
   * So each registers a point of its own, and achieves none until all are announced.
   */
  protected final void meet(String place) throws RTIexception {
    List<String> labels = IntStream.range(0, seat.of()).mapToObj(i -> place + "-" + i).toList();
    rti.registerFederationSynchronizationPoint(labels.get(seat.index()), NO_TAG);
    await(() -> announced.containsAll(labels));
    for (String label : labels) {
      rti.synchronizationPointAchieved(label);
    }
    await(() -> achievedByAll.containsAll(labels));
  }

  /** Evokes callbacks until the condition holds. */
  protected final void await(BooleanSupplier condition) throws RTIexception {
    while (!condition.getAsBoolean()) {
      if (fault != null) {
        throw new NotConnected("The connection to the RTI was lost: " + fault);
      }
      rti.evokeCallback(1.0);
    }
  }

  /** Resigns, destroys the federation if it is then empty, and disconnects. */
  protected final void leave() throws RTIexception {
    rti.resignFederationExecution(ResignAction.CANCEL_THEN_DELETE_THEN_DIVEST);
    try {
      rti.destroyFederationExecution(seat.federation());
    } catch (FederatesCurrentlyJoined | FederationExecutionDoesNotExist expected) {
      // Whoever leaves last destroys it.
    }
    rti.disconnect();
  }

  @Override
  public void announceSynchronizationPoint(String label, byte[] tag) {
    announced.add(label);
  }

  @Override
  public void federationSynchronized(String label, FederateHandleSet failed) {
    achievedByAll.add(label);
  }

  @Override
  public void connectionLost(String description) {
    fault = description;
  }
}
