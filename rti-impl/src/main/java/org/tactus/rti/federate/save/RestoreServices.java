package org.tactus.rti.federate.save;

import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.FederateRestoreStatus;
import hla.rti1516e.RestoreFailureReason;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RestoreNotRequested;
import java.io.ByteArrayOutputStream;
import java.lang.System.Logger.Level;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.federate.session.Callback;
import org.tactus.rti.federate.session.Channel;
import org.tactus.rti.federate.session.Inbox;
import org.tactus.rti.handle.FederateId;
import org.tactus.rti.wire.Limits;
import org.tactus.rti.wire.SaveMessages.AbortRestore;
import org.tactus.rti.wire.SaveMessages.InitiateRestore;
import org.tactus.rti.wire.SaveMessages.Progress;
import org.tactus.rti.wire.SaveMessages.QueryRestore;
import org.tactus.rti.wire.SaveMessages.RequestRestore;
import org.tactus.rti.wire.SaveMessages.RestoreAnswer;
import org.tactus.rti.wire.SaveMessages.RestoreBegun;
import org.tactus.rti.wire.SaveMessages.RestoreEnded;
import org.tactus.rti.wire.SaveMessages.RestoreReport;
import org.tactus.rti.wire.SaveMessages.Stage;
import org.tactus.rti.wire.SaveMessages.StatePart;

/** 4.24 to 4.32. */
public final class RestoreServices {
  private enum Phase {
    IDLE,
    BEGUN,
    RESTORING,
    WAITING
  }

  /** An order to restore, with the state that came before it. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Role(InitiateRestore order, byte[] state) {}

  /** The result, on its way to the federate. */
  private record Result(Optional<RestoreFailureReason> failure) {}

  private final Channel channel;
  private final Inbox inbox;
  private final Restorable component;
  private ByteArrayOutputStream arriving = new ByteArrayOutputStream();
  private Phase phase = Phase.IDLE;
  private int round;

  public RestoreServices(Channel channel, Inbox inbox, Restorable component) {
    this.channel = channel;
    this.inbox = inbox;
    this.component = component;
    inbox.onDelivery(RestoreAnswer.class, this::answered);
    inbox.onDelivery(RestoreBegun.class, notice -> begun());
    inbox.onArrival(StatePart.class, part -> arriving.writeBytes(part.bytes()));
    inbox.onArrival(InitiateRestore.class, this::ordered);
    inbox.onDelivery(Role.class, this::initiate);
    inbox.onArrival(RestoreEnded.class, this::ended);
    inbox.onDelivery(Result.class, this::result);
    inbox.onDelivery(RestoreReport.class, RestoreServices::report);
  }

  public boolean inProgress() {
    return phase != Phase.IDLE;
  }

  public void requestFederationRestore(String label) throws RTIexception {
    channel.call(new RequestRestore(Limits.name("save label", label)));
  }

  public void federateRestoreComplete() throws RTIexception {
    finish(Stage.RESTORE_COMPLETE);
  }

  public void federateRestoreNotComplete() throws RTIexception {
    finish(Stage.RESTORE_FAILED);
  }

  public void abortFederationRestore() throws RTIexception {
    channel.call(new AbortRestore());
  }

  public void queryFederationRestoreStatus() throws RTIexception {
    channel.call(new QueryRestore());
  }

  private void finish(Stage stage) throws RTIexception {
    if (phase != Phase.RESTORING) {
      throw new RestoreNotRequested("This federate has not been told to restore, or has finished");
    }
    channel.call(new Progress(round, stage));
    phase = Phase.WAITING;
  }

  private Callback answered(RestoreAnswer answer) {
    if (!answer.accepted()) {
      return federate -> federate.requestFederationRestoreFailed(answer.label());
    }
    phase = Phase.BEGUN;
    return federate -> federate.requestFederationRestoreSucceeded(answer.label());
  }

  private Callback begun() {
    phase = Phase.BEGUN;
    return FederateAmbassador::federationRestoreBegun;
  }

  private void ordered(InitiateRestore order) {
    inbox.post(new Role(order, arriving.toByteArray()));
    arriving = new ByteArrayOutputStream();
  }

  private @Nullable Callback initiate(Role role) {
    InitiateRestore order = role.order();
    round = order.round();
    try {
      component.tryOn(order.federate(), order.name(), role.state());
    } catch (RuntimeException e) {
      System.getLogger(RestoreServices.class.getName())
          .log(
              Level.WARNING, () -> "The save " + Limits.quote(order.label()) + " is corrupt: " + e);
      channel.tell(new Progress(round, Stage.RESTORE_FAILED));
      return null;
    }
    phase = Phase.RESTORING;
    FederateHandle handle = new FederateId(order.federate());
    return federate -> federate.initiateFederateRestore(order.label(), order.name(), handle);
  }

  private void ended(RestoreEnded ended) {
    inbox.post(new Result(ended.failure()));
    if (ended.failure().isEmpty()) {
      component.keep();
      channel.tell(new Progress(round, Stage.RESUMED));
      component.timeline().report();
    }
  }

  private Callback result(Result result) {
    phase = Phase.IDLE;
    component.showRunning();
    RestoreFailureReason failure = result.failure().orElse(null);
    return failure == null
        ? FederateAmbassador::federationRestored
        : federate -> federate.federationNotRestored(failure);
  }

  private static Callback report(RestoreReport report) {
    FederateRestoreStatus[] states =
        report.states().stream()
            .map(
                each ->
                    new FederateRestoreStatus(
                        new FederateId(each.before()),
                        each.after() == 0 ? null : new FederateId(each.after()),
                        each.status()))
            .toArray(FederateRestoreStatus[]::new);
    return federate -> federate.federationRestoreStatusResponse(states);
  }
}
