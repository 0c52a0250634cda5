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
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RTIinternalError;
import hla.rti1516e.time.HLAinteger64TimeFactory;
import java.net.URL;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Joining, meeting the other federates, waiting and leaving. Unless a federate asks for the
 * immediate model, callbacks are evoked, so they run in its own thread, inside {@link #await}.
 */
public abstract class ExampleFederate extends NullFederateAmbassador {
  /** The tag of a call that has nothing to say. */
  protected static final byte[] NO_TAG = {};

  /** The federate's ambassador to the RTI. */
  protected final RTIambassador rti;

  private final Set<String> announced = ConcurrentHashMap.newKeySet();
  private final Set<String> achievedByAll = ConcurrentHashMap.newKeySet();
  private final Seat seat;
  private final CallbackModel callbacks;
  private final Semaphore news = new Semaphore(0);
  private volatile @Nullable String fault;

  /** A federate that will use this ambassador, which is not yet connected. */
  protected ExampleFederate(RTIambassador rti, Seat seat) {
    this(rti, seat, CallbackModel.HLA_EVOKED);
  }

  /** In the immediate model, a callback that may end a wait must call {@link #wake}. */
  protected ExampleFederate(RTIambassador rti, Seat seat, CallbackModel callbacks) {
    this.callbacks = callbacks;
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
      rti.connect(this, callbacks);
    } else {
      rti.connect(this, callbacks, seat.settings());
    }
    try {
      rti.createFederationExecution(seat.federation(), new URL[] {fom}, timeType);
    } catch (FederationExecutionAlreadyExists expected) {
      // Whoever comes first creates it.
    }
    // With a type of its own, a federate gets its own identity back in a restore.
    rti.joinFederationExecution(name, name, seat.federation());
  }

  /**
   * Waits until every seat's federate has come here, even one that has yet to join.
   *
   * <p>One synchronization point would not do, as it completes once those joined so far achieve it.
   * So each registers a point of its own, and achieves none until all are announced.
   */
  protected final void meet(String place) throws RTIexception {
    arriveAt(place);
    awaitArrivalsAt(place);
    List<String> labels = labels(place);
    for (String label : labels) {
      rti.synchronizationPointAchieved(label);
    }
    await(() -> achievedByAll.containsAll(labels));
  }

  /** Tells the others that this federate has come here. */
  protected final void arriveAt(String place) throws RTIexception {
    rti.registerFederationSynchronizationPoint(labels(place).get(seat.index()), NO_TAG);
  }

  /** Waits until every seat's federate has arrived here. */
  protected final void awaitArrivalsAt(String place) throws RTIexception {
    List<String> labels = labels(place);
    await(() -> announced.containsAll(labels));
  }

  /** Achieves a synchronization point, and waits until all have. */
  protected final void synchronize(String label) throws RTIexception {
    await(() -> announced.contains(label));
    rti.synchronizationPointAchieved(label);
    await(() -> achievedByAll.contains(label));
  }

  private List<String> labels(String place) {
    return IntStream.range(0, seat.of()).mapToObj(i -> place + "-" + i).toList();
  }

  /** Takes callbacks until the condition holds. */
  protected final void await(BooleanSupplier condition) throws RTIexception {
    while (fault == null && !condition.getAsBoolean()) {
      if (callbacks == CallbackModel.HLA_EVOKED) {
        rti.evokeCallback(1.0);
      } else {
        news.acquireUninterruptibly();
        news.drainPermits();
      }
    }
    if (fault != null) {
      throw new RTIinternalError(fault);
    }
  }

  /** Makes {@link #await} look at its condition again. */
  protected final void wake() {
    if (callbacks == CallbackModel.HLA_IMMEDIATE) {
      news.release();
    }
  }

  /** Makes {@link #await} throw: for a callback that finds that the federate cannot go on. */
  protected final void fail(String reason) {
    if (fault == null) {
      fault = reason;
    }
    wake();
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
    wake();
  }

  @Override
  public void federationSynchronized(String label, FederateHandleSet failed) {
    achievedByAll.add(label);
    wake();
  }

  @Override
  public void connectionLost(String description) {
    fail("The connection to the RTI was lost: " + description);
  }
}
