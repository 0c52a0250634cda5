package org.tactus.plus;

import hla.rti1516e.LogicalTimeFactory;
import hla.rti1516e.LogicalTimeInterval;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.FederateNotExecutionMember;
import hla.rti1516e.exceptions.InTimeAdvancingState;
import hla.rti1516e.exceptions.InvalidLookahead;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.RTIinternalError;
import hla.rti1516e.exceptions.RequestForTimeRegulationPending;
import hla.rti1516e.exceptions.RestoreInProgress;
import hla.rti1516e.exceptions.SaveInProgress;
import hla.rti1516e.exceptions.TimeRegulationAlreadyEnabled;
import hla.rti1516e.exceptions.TimeRegulationIsNotEnabled;
import hla.rti1516e.time.HLAfloat64Interval;
import hla.rti1516e.time.HLAfloat64TimeFactory;
import hla.rti1516e.time.HLAinteger64Interval;
import hla.rti1516e.time.HLAinteger64TimeFactory;
import org.tactus.plus.forwarding.ForwardingRtiAmbassador;

/** Gives its real lookahead to a federate whose code asks for less, as its reads once needed. */
@SuppressWarnings("rawtypes") // The standard fixes these signatures.
final class LeastLookahead extends ForwardingRtiAmbassador {
  private final double least;

  LeastLookahead(RTIambassador rti, double least) {
    super(rti);
    this.least = least;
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
    super.enableTimeRegulation(raised(lookahead));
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
    super.modifyLookahead(raised(lookahead));
  }

  /** An interval that is not of the federation's type is left for the RTI to refuse. */
  private LogicalTimeInterval raised(LogicalTimeInterval asked)
      throws FederateNotExecutionMember, InvalidLookahead, NotConnected {
    LogicalTimeFactory times = getTimeFactory();
    if (times instanceof HLAfloat64TimeFactory reals) {
      return asked instanceof HLAfloat64Interval real && real.getValue() < least
          ? reals.makeInterval(least)
          : asked;
    }
    if (times instanceof HLAinteger64TimeFactory wholes && least == (double) (long) least) {
      return asked instanceof HLAinteger64Interval whole && whole.getValue() < (long) least
          ? wholes.makeInterval((long) least)
          : asked;
    }
    throw new InvalidLookahead(
        "tactus.plus.lookahead is %s, which RTI+ cannot make an interval of %s; it takes a number for HLAfloat64Time, and a whole one for HLAinteger64Time"
            .formatted(least, times.getName()));
  }
}
