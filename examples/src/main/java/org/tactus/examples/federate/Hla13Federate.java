package org.tactus.examples.federate;

import hla.rti.FederatesCurrentlyJoined;
import hla.rti.FederationExecutionAlreadyExists;
import hla.rti.FederationExecutionDoesNotExist;
import hla.rti.LogicalTime;
import hla.rti.RTIambassador;
import hla.rti.RTIexception;
import hla.rti.ResignAction;
import hla.rti.jlc.NullFederateAmbassador;
import hla.rti.jlc.RtiFactory;
import hla.rti.jlc.RtiFactoryFactory;
import java.net.URL;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.portico.impl.hla13.types.DoubleTime;
import org.portico.impl.hla13.types.DoubleTimeInterval;

/**
 * Joining, meeting the others, stepping and leaving, in HLA 1.3. Callbacks come only inside {@code
 * tick}.
 */
public abstract class Hla13Federate extends NullFederateAmbassador {
  /** The tag of a call that has nothing to say. */
  protected static final byte[] NO_TAG = {};

  /** Makes the collections that 1.3 services take. */
  protected final RtiFactory factory = RtiFactoryFactory.getRtiFactory();

  /** The federate's ambassador to the RTI. */
  protected final RTIambassador rti = factory.createRtiAmbassador();

  private final Set<String> announced = new HashSet<>();
  private final Set<String> achievedByAll = new HashSet<>();
  private final Seat seat;
  private boolean waiting;
  private double now;

  /** A federate that has not yet joined. */
  protected Hla13Federate(Seat seat) throws RTIexception {
    this.seat = seat;
  }

  /**
   * Creates the federation unless it exists, and joins it. With no time factories given, time is
   * DoubleTime.
   */
  protected final void join(String type, URL fed) throws RTIexception {
    try {
      rti.createFederationExecution(seat.federation(), fed);
    } catch (FederationExecutionAlreadyExists expected) {
      // Whoever comes first creates it.
    }
    rti.joinFederationExecution(type, seat.federation(), this);
  }

  /** Becomes regulating and constrained. */
  protected final void enableTime(double lookahead) throws RTIexception {
    rti.enableTimeRegulation(new DoubleTime(now), new DoubleTimeInterval(lookahead));
    awaitAnswer();
    rti.enableTimeConstrained();
    awaitAnswer();
  }

  /** The federate's logical time. */
  protected final double now() {
    return now;
  }

  /** Advances, and takes the events up to that time. */
  protected final void stepTo(double time) throws RTIexception {
    rti.timeAdvanceRequest(new DoubleTime(time));
    awaitAnswer();
  }

  private void awaitAnswer() throws RTIexception {
    waiting = true;
    await(() -> !waiting);
  }

  /** Waits for every seat's federate, in the way of {@link ExampleFederate#meet}. */
  protected final void meet(String place) throws RTIexception {
    List<String> points = IntStream.range(0, seat.of()).mapToObj(i -> place + "-" + i).toList();
    rti.registerFederationSynchronizationPoint(points.get(seat.index()), NO_TAG);
    await(() -> announced.containsAll(points));
    for (String point : points) {
      rti.synchronizationPointAchieved(point);
    }
    await(() -> achievedByAll.containsAll(points));
  }

  private void await(BooleanSupplier condition) throws RTIexception {
    while (!condition.getAsBoolean()) {
      rti.tick();
    }
  }

  /** Resigns, and destroys the federation if it is then empty. */
  protected final void leave() throws RTIexception {
    rti.resignFederationExecution(ResignAction.DELETE_OBJECTS_AND_RELEASE_ATTRIBUTES);
    try {
      rti.destroyFederationExecution(seat.federation());
    } catch (FederatesCurrentlyJoined | FederationExecutionDoesNotExist expected) {
      // Whoever leaves last destroys it.
    }
  }

  @Override
  public final void announceSynchronizationPoint(String label, byte[] tag) {
    announced.add(label);
  }

  @Override
  public final void federationSynchronized(String label) {
    achievedByAll.add(label);
  }

  @Override
  public final void timeRegulationEnabled(LogicalTime time) {
    timeAdvanceGrant(time);
  }

  @Override
  public final void timeConstrainedEnabled(LogicalTime time) {
    timeAdvanceGrant(time);
  }

  @Override
  public final void timeAdvanceGrant(LogicalTime time) {
    now = ((DoubleTime) time).getTime();
    waiting = false;
  }
}
