package org.tactus.rti.recording;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.FederateHandleSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.SynchronizationPointFailureReason;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RTIinternalError;
import java.io.IOException;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** The replayer's federate: it makes a call, and waits for the callback that answers it. */
@SuppressWarnings("rawtypes") // The standard's callbacks take a raw LogicalTime.
final class Performer extends Participant {
  private static final long QUIET_NS = TimeUnit.SECONDS.toNanos(2);

  private final Set<String> barriers;
  private final Consumer<String> progress;
  private final BooleanSupplier stopped;
  private final Set<String> announced = new HashSet<>();
  private final Set<String> reached = new HashSet<>();
  private final Set<String> synchronizedAt = new HashSet<>();
  private boolean answered;
  private boolean refused;

  /** A point among the barriers is achieved when the replay reaches it, and any other at once. */
  Performer(Set<String> barriers, Consumer<String> progress, BooleanSupplier stopped)
      throws RTIinternalError {
    this.barriers = barriers;
    this.progress = progress;
    this.stopped = stopped;
  }

  /** Evokes callbacks for at most so long, unless the replay has to end. */
  void idle(double seconds) throws RTIexception, IOException, RecordingException {
    pump(seconds);
    if (over() != null || stopped.getAsBoolean()) {
      throw new RecordingException(
          "The replay ended early: " + Objects.requireNonNullElse(over(), "it was stopped"));
    }
  }

  private void await(String what, BooleanSupplier condition)
      throws RTIexception, IOException, RecordingException {
    long startNs = System.nanoTime();
    boolean told = false;
    while (!condition.getAsBoolean()) {
      idle(POLL_SECONDS);
      if (!told && System.nanoTime() - startNs > QUIET_NS) {
        progress.accept("Waiting for " + what + ".");
        told = true;
      }
    }
  }

  /** Makes a request, waits for its answer, and returns whether that is yes. */
  boolean request(String what, Chore service) throws RTIexception, IOException, RecordingException {
    answered = false;
    refused = false;
    call(service);
    await(what, () -> answered);
    return !refused;
  }

  /** Registers a synchronization point, unless another federate has. */
  void announce(String label, Bytes tag) throws RTIexception, IOException, RecordingException {
    idle(0);
    if (!announced.contains(label) && !synchronizedAt.contains(label)) {
      request(
          "the registration of " + label,
          () -> rti.registerFederationSynchronizationPoint(label, tag.array()));
    }
  }

  void awaitAnnouncement(String label) throws RTIexception, IOException, RecordingException {
    await(
        "a federate to register synchronization point " + label,
        () -> announced.contains(label) || synchronizedAt.contains(label));
  }

  /** Achieves a synchronization point, and waits for the other federates to achieve it. */
  void synchronize(String label) throws RTIexception, IOException, RecordingException {
    reached.add(label);
    if (barriers.contains(label) && announced.contains(label)) {
      call(() -> achieve(label));
    }
    await(
        "the other federates to achieve synchronization point " + label,
        () -> synchronizedAt.contains(label));
    reached.remove(label);
    synchronizedAt.remove(label);
  }

  @Override
  public void announceSynchronizationPoint(String label, byte[] tag) {
    announced.add(label);
    if (!barriers.contains(label) || reached.contains(label)) {
      later(() -> achieve(label));
    }
  }

  @Override
  public void federationSynchronized(String label, FederateHandleSet failed) {
    announced.remove(label);
    reached.remove(label);
    synchronizedAt.add(label);
  }

  @Override
  public void synchronizationPointRegistrationSucceeded(String label) {
    answered = true;
  }

  @Override
  public void synchronizationPointRegistrationFailed(
      String label, SynchronizationPointFailureReason reason) {
    answered = true;
  }

  @Override
  public void objectInstanceNameReservationSucceeded(String name) {
    answered = true;
  }

  @Override
  public void objectInstanceNameReservationFailed(String name) {
    answered = true;
    refused = true;
  }

  @Override
  public void confirmAttributeTransportationTypeChange(
      ObjectInstanceHandle instance, AttributeHandleSet attributes, TransportationTypeHandle type) {
    answered = true;
  }

  @Override
  public void confirmInteractionTransportationTypeChange(
      InteractionClassHandle interaction, TransportationTypeHandle type) {
    answered = true;
  }

  @Override
  public void timeRegulationEnabled(LogicalTime time) {
    answered = true;
  }

  @Override
  public void timeAdvanceGrant(LogicalTime time) {
    answered = true;
  }
}
