package org.tactus.rti.hla13;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti.InvalidFederationTime;
import hla.rti.LogicalTime;
import hla.rti.LogicalTimeFactory;
import hla.rti.LogicalTimeInterval;
import hla.rti.LogicalTimeIntervalFactory;
import hla.rti.MobileFederateServices;
import hla.rti.RTIexception;
import hla.rti.RTIinternalError;
import hla.rti.jlc.EncodingHelpers;
import org.junit.jupiter.api.Test;
import org.portico.impl.hla13.types.DoubleTime;
import org.portico.impl.hla13.types.DoubleTimeInterval;
import org.portico.impl.hla13.types.DoubleTimeIntervalFactory;
import org.tactus.rti.adapter.Member13;
import org.tactus.rti.adapter.Scenarios;
import org.tactus.rti.adapter.Stage;
import org.tactus.rti.adapter.time.SuppliedTimeSource;

class SuppliedTimeTest extends Scenarios {
  /** Counts whole ticks, and encodes them in four bytes, as neither standard type does. */
  static final class Count extends DoubleTime {

    Count(double ticks) {
      super(ticks);
    }

    @Override
    public int encodedLength() {
      return Integer.BYTES;
    }

    @Override
    public void encode(byte[] buffer, int offset) {
      EncodingHelpers.encodeInt((int) getTime(), buffer, offset);
    }

    @Override
    public void setFinal() {
      setTime(Integer.MAX_VALUE);
    }

    @Override
    public LogicalTimeInterval subtract(LogicalTime other) {
      return new Span(getTime() - ((Count) other).getTime());
    }
  }

  static final class Span extends DoubleTimeInterval {

    Span(double ticks) {
      super(ticks);
    }

    @Override
    public int encodedLength() {
      return Integer.BYTES;
    }

    @Override
    public void encode(byte[] buffer, int offset) {
      EncodingHelpers.encodeInt((int) getInterval(), buffer, offset);
    }

    @Override
    public void setEpsilon() {
      setInterval(1);
    }
  }

  static final class IntTimes implements LogicalTimeFactory {
    @Override
    public LogicalTime makeInitial() {
      return new Count(0);
    }

    @Override
    public LogicalTime decode(byte[] buffer, int offset) {
      return new Count(EncodingHelpers.decodeInt(buffer, offset));
    }
  }

  static final class IntSpans implements LogicalTimeIntervalFactory {
    @Override
    public LogicalTimeInterval makeZero() {
      return new Span(0);
    }

    @Override
    public LogicalTimeInterval decode(byte[] buffer, int offset) {
      return new Span(EncodingHelpers.decodeInt(buffer, offset));
    }
  }

  private static final MobileFederateServices INTS =
      new MobileFederateServices(new IntTimes(), new IntSpans());

  private Member13 joinWith(MobileFederateServices time) throws RTIexception {
    Member13 member = new Member13(stage);
    member.rti.joinFederationExecution("old", stage.federation, member.ears, time);
    member.joined = true;
    return member;
  }

  @Test
  void aTypeOfTheFederatesOwnOrdersAFederation() throws Exception {
    new Member13(stage).create(Stage.FED);
    Member13 a = joinWith(INTS);
    Member13 b = joinWith(INTS);
    a.rti.publishInteractionClass(a.shot());
    b.rti.subscribeInteractionClass(b.shot());
    a.rti.enableTimeRegulation(new Count(0), new Span(2));
    a.hears("timeRegulationEnabled");
    b.rti.enableTimeConstrained();
    b.hears("timeConstrainedEnabled");
    stage.settle();
    a.rti.sendInteraction(a.shot(), a.noParameters(), null, new Count(7));
    a.rti.timeAdvanceRequest(new Count(6));
    b.rti.nextEventRequest(new Count(100));

    assertThat(b.hears("timeAdvanceGrant").get(Count.class).getTime()).isEqualTo(7);
    assertThat(b.rti.queryLBTS()).isEqualTo(new Count(8));
    assertThatThrownBy(() -> b.rti.timeAdvanceRequest(new DoubleTime(9)))
        .isInstanceOf(InvalidFederationTime.class)
        .hasMessageContainingAll("Count", "DoubleTime");
  }

  @Test
  void anotherTypeIsRefusedAtJoinNamingBoth() throws Exception {
    stage.enter(new Member13(stage));
    Member13 late = new Member13(stage);

    assertThatThrownBy(
            () -> late.rti.joinFederationExecution("old", stage.federation, late.ears, INTS))
        .isInstanceOf(RTIinternalError.class)
        .hasMessageContainingAll("HLAfloat64Time", Count.class.getName());
    assertThat(stage.enter(late).rti.queryFederateTime()).isEqualTo(new DoubleTime(0));
  }

  @Test
  void aFederateWithNoTimeTypeJoinsAnyFederationAndIsToldWhatItLacks() throws Exception {
    new Member13(stage).create(Stage.FED);
    joinWith(INTS);
    Member13 timeless = joinWith(new MobileFederateServices(null, null));

    assertThat(timeless.rti.getObjectClassName(timeless.tank())).isEqualTo("ObjectRoot.Tank");
    assertThatThrownBy(timeless.rti::queryFederateTime)
        .isInstanceOf(RTIinternalError.class)
        .hasMessageContaining("tactus-portico-compat.jar");
  }

  /** This is how an executive in another process comes by the type. */
  @Test
  void theTypeIsRebuiltFromItsNameAndOtherClassesAreNot() {
    ClassLoader loader = getClass().getClassLoader();
    String name =
        "hla13/" + IntTimes.class.getName() + "/" + DoubleTimeIntervalFactory.class.getName();

    assertThat(new SuppliedTimeSource().find(name, loader).makeInitial().encodedLength())
        .isEqualTo(Integer.BYTES);
    assertThat(new SuppliedTimeSource().find("hla13/java.lang.Thread/java.lang.Thread", loader))
        .isNull();
  }
}
