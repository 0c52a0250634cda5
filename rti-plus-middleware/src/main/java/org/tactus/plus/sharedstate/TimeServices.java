package org.tactus.plus.sharedstate;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.LogicalTimeInterval;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.AsynchronousDeliveryAlreadyDisabled;
import hla.rti1516e.exceptions.AsynchronousDeliveryAlreadyEnabled;
import hla.rti1516e.exceptions.FederateNotExecutionMember;
import hla.rti1516e.exceptions.InTimeAdvancingState;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.InvalidLookahead;
import hla.rti1516e.exceptions.LogicalTimeAlreadyPassed;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.RTIinternalError;
import hla.rti1516e.exceptions.RequestForTimeConstrainedPending;
import hla.rti1516e.exceptions.RequestForTimeRegulationPending;
import hla.rti1516e.exceptions.RestoreInProgress;
import hla.rti1516e.exceptions.SaveInProgress;
import hla.rti1516e.exceptions.TimeConstrainedAlreadyEnabled;
import hla.rti1516e.exceptions.TimeConstrainedIsNotEnabled;
import hla.rti1516e.exceptions.TimeRegulationAlreadyEnabled;
import hla.rti1516e.exceptions.TimeRegulationIsNotEnabled;
import org.tactus.plus.sharedstate.Advance.Kind;

/** The layer of {@link SharedStateAmbassador} that keeps the federate's view of time. */
@SuppressWarnings("rawtypes") // The standard fixes these signatures.
abstract class TimeServices extends MembershipServices {
  TimeServices(RTIambassador rti, SharedStateOptions options) {
    super(rti, options);
  }

  private void advance(Kind kind, LogicalTime time)
      throws FederateNotExecutionMember,
          InTimeAdvancingState,
          InvalidLogicalTime,
          LogicalTimeAlreadyPassed,
          NotConnected,
          RTIinternalError,
          RequestForTimeConstrainedPending,
          RequestForTimeRegulationPending {
    synchronized (mailbox) {
      Session session = joined();
      if (kind == Kind.FLUSH && session.advancer.hidesLookahead()) {
        throw new SharedStateException(
            "flushQueueRequest does not work in lock step; use a mode other than pullTSO");
      }
      ReadGroup next = session.reader.nextGroup();
      session.clock.request(kind, session.clock.check(time), next == null ? null : next.time);
      session.advancer.begin();
      settle(session);
    }
  }

  @Override
  public void timeAdvanceRequest(LogicalTime time)
      throws FederateNotExecutionMember,
          InTimeAdvancingState,
          InvalidLogicalTime,
          LogicalTimeAlreadyPassed,
          NotConnected,
          RTIinternalError,
          RequestForTimeConstrainedPending,
          RequestForTimeRegulationPending {
    advance(Kind.TIME, time);
  }

  @Override
  public void timeAdvanceRequestAvailable(LogicalTime time)
      throws FederateNotExecutionMember,
          InTimeAdvancingState,
          InvalidLogicalTime,
          LogicalTimeAlreadyPassed,
          NotConnected,
          RTIinternalError,
          RequestForTimeConstrainedPending,
          RequestForTimeRegulationPending {
    advance(Kind.TIME_AVAILABLE, time);
  }

  @Override
  public void nextMessageRequest(LogicalTime time)
      throws FederateNotExecutionMember,
          InTimeAdvancingState,
          InvalidLogicalTime,
          LogicalTimeAlreadyPassed,
          NotConnected,
          RTIinternalError,
          RequestForTimeConstrainedPending,
          RequestForTimeRegulationPending {
    advance(Kind.NEXT_MESSAGE, time);
  }

  @Override
  public void nextMessageRequestAvailable(LogicalTime time)
      throws FederateNotExecutionMember,
          InTimeAdvancingState,
          InvalidLogicalTime,
          LogicalTimeAlreadyPassed,
          NotConnected,
          RTIinternalError,
          RequestForTimeConstrainedPending,
          RequestForTimeRegulationPending {
    advance(Kind.NEXT_MESSAGE_AVAILABLE, time);
  }

  @Override
  public void flushQueueRequest(LogicalTime time)
      throws FederateNotExecutionMember,
          InTimeAdvancingState,
          InvalidLogicalTime,
          LogicalTimeAlreadyPassed,
          NotConnected,
          RTIinternalError,
          RequestForTimeConstrainedPending,
          RequestForTimeRegulationPending {
    advance(Kind.FLUSH, time);
  }

  @Override
  public void enableTimeRegulation(LogicalTimeInterval lookahead)
      throws FederateNotExecutionMember,
          InTimeAdvancingState,
          InvalidLookahead,
          NotConnected,
          RTIinternalError,
          RequestForTimeRegulationPending,
          RestoreInProgress,
          SaveInProgress,
          TimeRegulationAlreadyEnabled {
    synchronized (mailbox) {
      Session session = joined();
      session.clock.refuseWhileAdvancing();
      session.clock.checkLookahead(lookahead);
      super.enableTimeRegulation(
          session.advancer.hidesLookahead() ? session.clock.zero() : lookahead);
      session.clock.lookahead = lookahead;
      session.clock.regulating = Clock.Switch.PENDING;
    }
  }

  @Override
  public void modifyLookahead(LogicalTimeInterval lookahead)
      throws FederateNotExecutionMember,
          InTimeAdvancingState,
          InvalidLookahead,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress,
          TimeRegulationIsNotEnabled {
    synchronized (mailbox) {
      Session session = joined();
      session.clock.refuseWhileAdvancing();
      session.clock.checkLookahead(lookahead);
      if (!session.advancer.hidesLookahead() || session.clock.regulating != Clock.Switch.ON) {
        super.modifyLookahead(lookahead);
      }
      session.clock.lookahead = lookahead;
    }
  }

  @Override
  public LogicalTimeInterval queryLookahead()
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress,
          TimeRegulationIsNotEnabled {
    synchronized (mailbox) {
      Session session = joined();
      LogicalTimeInterval actual = super.queryLookahead();
      return session.advancer.hidesLookahead() ? session.clock.lookahead : actual;
    }
  }

  @Override
  public LogicalTime queryLogicalTime() throws FederateNotExecutionMember, NotConnected {
    synchronized (mailbox) {
      return joined().clock.granted().value();
    }
  }

  @Override
  public void disableTimeRegulation()
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress,
          TimeRegulationIsNotEnabled {
    synchronized (mailbox) {
      Session session = joined();
      super.disableTimeRegulation();
      session.clock.regulating = Clock.Switch.OFF;
      settle(session);
    }
  }

  @Override
  public void enableTimeConstrained()
      throws FederateNotExecutionMember,
          InTimeAdvancingState,
          NotConnected,
          RTIinternalError,
          RequestForTimeConstrainedPending,
          RestoreInProgress,
          SaveInProgress,
          TimeConstrainedAlreadyEnabled {
    synchronized (mailbox) {
      Session session = joined();
      session.clock.refuseWhileAdvancing();
      super.enableTimeConstrained();
      session.clock.constrained = Clock.Switch.PENDING;
    }
  }

  @Override
  public void disableTimeConstrained()
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress,
          TimeConstrainedIsNotEnabled {
    synchronized (mailbox) {
      Session session = joined();
      super.disableTimeConstrained();
      session.clock.constrained = Clock.Switch.OFF;
      settle(session);
    }
  }

  @Override
  public void enableAsynchronousDelivery()
      throws AsynchronousDeliveryAlreadyEnabled, FederateNotExecutionMember, NotConnected {
    if (!switchAsynchronousDelivery(true)) {
      throw new AsynchronousDeliveryAlreadyEnabled("Asynchronous delivery is already enabled");
    }
  }

  @Override
  public void disableAsynchronousDelivery()
      throws AsynchronousDeliveryAlreadyDisabled, FederateNotExecutionMember, NotConnected {
    if (!switchAsynchronousDelivery(false)) {
      throw new AsynchronousDeliveryAlreadyDisabled("Asynchronous delivery is already disabled");
    }
  }

  /** Says whether the switch changed. Beneath, it stays on. */
  private boolean switchAsynchronousDelivery(boolean on)
      throws FederateNotExecutionMember, NotConnected {
    synchronized (mailbox) {
      Session session = joined();
      boolean changes = session.clock.asynchronousDelivery != on;
      session.clock.asynchronousDelivery = on;
      settle(session);
      return changes;
    }
  }
}
