package org.tactus.rti.federate.save;

import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.FederateHandleSaveStatusPair;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.SaveFailureReason;
import hla.rti1516e.exceptions.FederateHasNotBegunSave;
import hla.rti1516e.exceptions.FederateUnableToUseTime;
import hla.rti1516e.exceptions.LogicalTimeAlreadyPassed;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.SaveNotInitiated;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.clock.Bound;
import org.tactus.rti.clock.TimeType;
import org.tactus.rti.federate.session.Callback;
import org.tactus.rti.federate.session.Channel;
import org.tactus.rti.federate.session.Inbox;
import org.tactus.rti.federate.session.Pending;
import org.tactus.rti.federate.time.Timeline;
import org.tactus.rti.handle.FederateId;
import org.tactus.rti.wire.Limits;
import org.tactus.rti.wire.SaveMessages;
import org.tactus.rti.wire.SaveMessages.AbortSave;
import org.tactus.rti.wire.SaveMessages.Capture;
import org.tactus.rti.wire.SaveMessages.InitiateSave;
import org.tactus.rti.wire.SaveMessages.Progress;
import org.tactus.rti.wire.SaveMessages.QuerySave;
import org.tactus.rti.wire.SaveMessages.RequestSave;
import org.tactus.rti.wire.SaveMessages.SaveEnded;
import org.tactus.rti.wire.SaveMessages.SaveReport;
import org.tactus.rti.wire.SaveMessages.Stage;

/** 4.16 to 4.23. */
public final class SaveServices {
  private enum Phase {
    IDLE,
    /** Told by the executive; a constrained federate hears of it only while advancing. */
    DUE,
    INSTRUCTED,
    SAVING,
    WAITING
  }

  private final Channel channel;
  private final Restorable component;
  private final Pending initiation =
      new Pending() {
        @Override
        protected Callback prepare() {
          return initiate();
        }
      };
  private Phase phase = Phase.IDLE;
  private InitiateSave order = new InitiateSave(0, "", Optional.empty());

  public SaveServices(Channel channel, Inbox inbox, Restorable component) {
    this.channel = channel;
    this.component = component;
    inbox.onDelivery(InitiateSave.class, this::ordered);
    inbox.onArrival(Capture.class, this::capture);
    inbox.onDelivery(SaveEnded.class, this::ended);
    inbox.onDelivery(SaveReport.class, SaveServices::report);
  }

  /** Whether the federate is between initiateFederateSave and the result. */
  public boolean inProgress() {
    return phase != Phase.IDLE && phase != Phase.DUE;
  }

  /** The initiateFederateSave callback, if its moment has come. */
  public @Nullable Pending due() {
    if (phase != Phase.DUE) {
      return null;
    }
    Timeline timeline = component.timeline();
    return !timeline.constrained() || timeline.advancing() ? initiation : null;
  }

  public void requestFederationSave(String label) throws RTIexception {
    channel.call(new RequestSave(Limits.name("save label", label), Optional.empty()));
  }

  public void requestFederationSave(String label, LogicalTime<?, ?> time) throws RTIexception {
    TimeType type = component.timeType();
    Timeline timeline = component.timeline();
    type.checked(time);
    Bound least;
    if (timeline.regulating()) {
      least = timeline.sendBound();
    } else {
      Bound galt = timeline.queryGalt();
      if (galt == null) {
        throw new FederateUnableToUseTime("A timed save needs a regulating federate");
      }
      least = new Bound(type.least(galt), true);
    }
    if (!least.admits(time)) {
      throw new LogicalTimeAlreadyPassed("It is too late to save at " + time + "; save " + least);
    }
    channel.call(new RequestSave(Limits.name("save label", label), Optional.of(time)));
  }

  public void federateSaveBegun() throws RTIexception {
    if (phase != Phase.INSTRUCTED) {
      throw new SaveNotInitiated("This federate has not been told to save, or has begun already");
    }
    channel.call(new Progress(order.round(), Stage.SAVE_BEGUN));
    phase = Phase.SAVING;
  }

  public void federateSaveComplete() throws RTIexception {
    finish(Stage.SAVE_COMPLETE);
  }

  public void federateSaveNotComplete() throws RTIexception {
    finish(Stage.SAVE_FAILED);
  }

  public void abortFederationSave() throws RTIexception {
    channel.call(new AbortSave());
  }

  public void queryFederationSaveStatus() throws RTIexception {
    channel.call(new QuerySave());
  }

  private void finish(Stage stage) throws RTIexception {
    if (phase != Phase.SAVING) {
      throw new FederateHasNotBegunSave(
          "This federate is not saving; call federateSaveBegun first");
    }
    channel.call(new Progress(order.round(), stage));
    phase = Phase.WAITING;
  }

  private @Nullable Callback ordered(InitiateSave notice) {
    order = notice;
    phase = Phase.DUE;
    return null;
  }

  private Callback initiate() {
    phase = Phase.INSTRUCTED;
    component.timeline().saveInitiated(order.round());
    String label = order.label();
    LogicalTime<?, ?> time = order.time().orElse(null);
    return time == null
        ? federate -> federate.initiateFederateSave(label)
        : federate -> federate.initiateFederateSave(label, time);
  }

  private void capture(Capture request) {
    SaveMessages.parts(request.round(), component.capture()).forEach(channel::tell);
  }

  private @Nullable Callback ended(SaveEnded result) {
    boolean concerned = inProgress() || result.requester();
    phase = Phase.IDLE;
    SaveFailureReason failure = result.failure().orElse(null);
    if (!concerned) {
      return null;
    }
    return failure == null
        ? FederateAmbassador::federationSaved
        : federate -> federate.federationNotSaved(failure);
  }

  private static Callback report(SaveReport report) {
    FederateHandleSaveStatusPair[] pairs =
        report.states().stream()
            .map(
                each ->
                    new FederateHandleSaveStatusPair(
                        new FederateId(each.federate()), each.status()))
            .toArray(FederateHandleSaveStatusPair[]::new);
    return federate -> federate.federationSaveStatusResponse(pairs);
  }
}
