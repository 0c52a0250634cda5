package org.tactus.rti.hla13;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti.InvalidFederationTime;
import hla.rti.MobileFederateServices;
import hla.rti.RTIexception;
import hla.rti.RTIinternalError;
import org.junit.jupiter.api.Test;
import org.portico.impl.hla13.types.DoubleTime;
import org.portico.impl.hla13.types.DoubleTimeIntervalFactory;
import org.tactus.rti.adapter.Counts;
import org.tactus.rti.adapter.Counts.Count;
import org.tactus.rti.adapter.Counts.IntTimes;
import org.tactus.rti.adapter.Counts.Span;
import org.tactus.rti.adapter.Member13;
import org.tactus.rti.adapter.Scenarios;
import org.tactus.rti.adapter.Stage;
import org.tactus.rti.adapter.time.SuppliedTimeSource;

class SuppliedTimeTest extends Scenarios {
  private Member13 joinWith(MobileFederateServices time) throws RTIexception {
    Member13 member = new Member13(stage);
    member.rti.joinFederationExecution("old", stage.federation, member.ears, time);
    member.joined = true;
    return member;
  }

  @Test
  void aTypeOfTheFederatesOwnOrdersAFederation() throws Exception {
    new Member13(stage).create(Stage.FED);
    Member13 a = joinWith(Counts.FACTORIES);
    Member13 b = joinWith(Counts.FACTORIES);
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
            () ->
                late.rti.joinFederationExecution(
                    "old", stage.federation, late.ears, Counts.FACTORIES))
        .isInstanceOf(RTIinternalError.class)
        .hasMessageContainingAll("HLAfloat64Time", Count.class.getName());
    assertThat(stage.enter(late).rti.queryFederateTime()).isEqualTo(new DoubleTime(0));
  }

  @Test
  void aFederateWithNoTimeTypeJoinsAnyFederationAndIsToldWhatItLacks() throws Exception {
    new Member13(stage).create(Stage.FED);
    joinWith(Counts.FACTORIES);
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
