package org.tactus.rti.federate.time;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.LogicalTimeInterval;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.TimeQueryReturn;
import hla.rti1516e.exceptions.AsynchronousDeliveryAlreadyDisabled;
import hla.rti1516e.exceptions.AsynchronousDeliveryAlreadyEnabled;
import hla.rti1516e.exceptions.InTimeAdvancingState;
import hla.rti1516e.exceptions.LogicalTimeAlreadyPassed;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RequestForTimeConstrainedPending;
import hla.rti1516e.exceptions.RequestForTimeRegulationPending;
import hla.rti1516e.exceptions.TimeConstrainedAlreadyEnabled;
import hla.rti1516e.exceptions.TimeConstrainedIsNotEnabled;
import hla.rti1516e.exceptions.TimeRegulationAlreadyEnabled;
import hla.rti1516e.exceptions.TimeRegulationIsNotEnabled;
import org.tactus.rti.clock.AdvanceKind;
import org.tactus.rti.clock.Bound;
import org.tactus.rti.clock.TimeType;
import org.tactus.rti.federate.session.Channel;
import org.tactus.rti.federate.session.Self;
import org.tactus.rti.jit.NotInlined;
import org.tactus.rti.wire.FederationMessages.Done;
import org.tactus.rti.wire.TimeMessages.Constrain;
import org.tactus.rti.wire.TimeMessages.Regulate;
import org.tactus.rti.wire.TimeMessages.StopConstraint;
import org.tactus.rti.wire.TimeMessages.StopRegulating;

/** The ambassador's services of clause 8, but for order types, which go with the messages. */
public final class TimeServices {
  private final Self self;
  private final Timeline timeline;
  private final Stamps stamps;

  public TimeServices(Self self, Timeline timeline, Stamps stamps) {
    this.self = self;
    this.timeline = timeline;
    this.stamps = stamps;
  }

  public void enableTimeRegulation(LogicalTimeInterval<?> lookahead) throws RTIexception {
    if (timeline.regulating()) {
      throw new TimeRegulationAlreadyEnabled("This federate regulates already");
    }
    requireNoRegulationPending();
    requireGranted();
    Position position = timeline.position;
    position.requested = self.timeType().checked(lookahead);
    position.actual = lookahead;
    self.channel().requireQueueRoom();
    timeline.regulation = Timeline.Regulation.ASKED;
    self.call(new Regulate(position.now(), lookahead));
  }

  public void disableTimeRegulation() throws RTIexception {
    requireRegulating();
    self.call(new StopRegulating());
    stamps.forgetAll();
    timeline.stopRegulating();
  }

  public void enableTimeConstrained() throws RTIexception {
    if (timeline.constrained()) {
      throw new TimeConstrainedAlreadyEnabled("This federate is constrained already");
    }
    requireNoConstraintPending();
    requireGranted();
    self.channel().requireQueueRoom();
    timeline.constraint = Timeline.Constraint.ASKED;
    self.call(new Constrain());
  }

  public void disableTimeConstrained() throws RTIexception {
    if (!timeline.constrained()) {
      throw new TimeConstrainedIsNotEnabled("This federate is not constrained");
    }
    // What comes behind the reply must not cut a pending advance short.
    self.channel().call(new StopConstraint(), Done.class, done -> timeline.stopConstraint());
  }

  public void timeAdvanceRequest(LogicalTime<?, ?> time) throws RTIexception {
    advance(AdvanceKind.TIME_ADVANCE, time);
  }

  public void timeAdvanceRequestAvailable(LogicalTime<?, ?> time) throws RTIexception {
    advance(AdvanceKind.TIME_ADVANCE_AVAILABLE, time);
  }

  public void nextMessageRequest(LogicalTime<?, ?> time) throws RTIexception {
    advance(AdvanceKind.NEXT_MESSAGE, time);
  }

  public void nextMessageRequestAvailable(LogicalTime<?, ?> time) throws RTIexception {
    advance(AdvanceKind.NEXT_MESSAGE_AVAILABLE, time);
  }

  public void flushQueueRequest(LogicalTime<?, ?> time) throws RTIexception {
    advance(AdvanceKind.FLUSH_QUEUE, time);
  }

  public void enableAsynchronousDelivery() throws AsynchronousDeliveryAlreadyEnabled {
    if (timeline.asynchronous) {
      throw new AsynchronousDeliveryAlreadyEnabled("Asynchronous delivery is on already");
    }
    timeline.asynchronous = true;
  }

  public void disableAsynchronousDelivery() throws AsynchronousDeliveryAlreadyDisabled {
    if (!timeline.asynchronous) {
      throw new AsynchronousDeliveryAlreadyDisabled("Asynchronous delivery is off already");
    }
    timeline.asynchronous = false;
  }

  public TimeQueryReturn queryGALT() throws RTIexception {
    Bound galt = timeline.queryGalt();
    return new TimeQueryReturn(galt != null, galt == null ? null : self.timeType().least(galt));
  }

  public TimeQueryReturn queryLITS() throws RTIexception {
    LogicalTime<?, ?> lits = timeline.lits(timeline.queryGalt());
    return new TimeQueryReturn(lits != null, lits);
  }

  public LogicalTime<?, ?> queryLogicalTime() {
    return timeline.now();
  }

  public void modifyLookahead(LogicalTimeInterval<?> lookahead) throws RTIexception {
    requireRegulating();
    requireGranted();
    timeline.position.changeLookahead(self.timeType().checked(lookahead));
    timeline.report();
  }

  public LogicalTimeInterval<?> queryLookahead() throws TimeRegulationIsNotEnabled {
    requireRegulating();
    return timeline.position.actual;
  }

  public void retract(MessageRetractionHandle handle) throws RTIexception {
    requireRegulating();
    stamps.retract(handle);
  }

  @NotInlined
  private void advance(AdvanceKind kind, LogicalTime<?, ?> time) throws RTIexception {
    requireGranted();
    requireNoRegulationPending();
    requireNoConstraintPending();
    if (TimeType.compare(self.timeType().checked(time), timeline.now()) < 0) {
      throw new LogicalTimeAlreadyPassed(
          "The time " + time + " is before this federate's, which is " + timeline.now());
    }
    Channel channel = self.channel();
    if (kind == AdvanceKind.FLUSH_QUEUE && timeline.constrained() && !timeline.watching) {
      timeline.watching = true;
      timeline.queryGalt();
    }
    // A grant that needs no announcement would never read the link, and so would starve its input.
    if (!channel.queueIsFull()
        && (kind == AdvanceKind.FLUSH_QUEUE
            || !timeline.constrained()
            || self.timeType().reaches(timeline.knownGalt(), time, kind.strict()))) {
      channel.pump();
    }
    timeline.begin(kind, time);
  }

  private void requireGranted() throws InTimeAdvancingState {
    if (timeline.advancing()) {
      throw new InTimeAdvancingState("An advance is pending; wait for timeAdvanceGrant");
    }
  }

  private void requireRegulating() throws TimeRegulationIsNotEnabled {
    if (!timeline.regulating()) {
      throw new TimeRegulationIsNotEnabled("This federate does not regulate");
    }
  }

  private void requireNoRegulationPending() throws RequestForTimeRegulationPending {
    if (timeline.regulation != Timeline.Regulation.OFF && !timeline.regulating()) {
      throw new RequestForTimeRegulationPending("Wait for timeRegulationEnabled");
    }
  }

  private void requireNoConstraintPending() throws RequestForTimeConstrainedPending {
    if (timeline.constraint != Timeline.Constraint.OFF && !timeline.constrained()) {
      throw new RequestForTimeConstrainedPending("Wait for timeConstrainedEnabled");
    }
  }
}
