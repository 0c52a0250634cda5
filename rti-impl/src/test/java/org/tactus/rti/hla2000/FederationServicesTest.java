package org.tactus.rti.hla2000;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516.CouldNotDecode;
import hla.rti1516.DimensionHandle;
import hla.rti1516.ErrorReadingFDD;
import hla.rti1516.FederateAlreadyExecutionMember;
import hla.rti1516.FederateHandleSet;
import hla.rti1516.FederateNotExecutionMember;
import hla.rti1516.FederationExecutionAlreadyExists;
import hla.rti1516.InvalidObjectClassHandle;
import hla.rti1516.InvalidTransportationName;
import hla.rti1516.NameNotFound;
import hla.rti1516.ObjectClassNotPublished;
import hla.rti1516.ObjectInstanceHandle;
import hla.rti1516.ParameterHandle;
import hla.rti1516.RTIambassador;
import hla.rti1516.ServiceGroup;
import hla.rti1516.SynchronizationPointFailureReason;
import hla.rti1516.TimeRegulationIsNotEnabled;
import hla.rti1516.TransportationType;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.portico.impl.hla1516.types.DoubleTime;
import org.tactus.rti.adapter.Member;
import org.tactus.rti.adapter.Member2000;
import org.tactus.rti.adapter.Scenarios;
import org.tactus.rti.adapter.Stage;

class FederationServicesTest extends Scenarios {
  private static final byte[] TAG = Member.TAG;

  private final Member2000 a = stage.enter(new Member2000(stage));
  private final Member2000 b = stage.enter(new Member2000(stage));

  FederationServicesTest() throws Exception {}

  @Test
  void mistakesThrowThe2000Exceptions() {
    Member2000 outsider = new Member2000(stage);

    refuses(FederationExecutionAlreadyExists.class, () -> outsider.create(Stage.FED));
    refuses(
        ErrorReadingFDD.class,
        () -> outsider.rti.createFederationExecution("Other", Stage.model("Stage.class")));
    refuses(FederateNotExecutionMember.class, outsider.rti::getAttributeHandleSetFactory);
    refuses(FederateNotExecutionMember.class, () -> outsider.rti.evokeCallback(0));
    refuses(FederateAlreadyExecutionMember.class, a::join);
    refuses(NameNotFound.class, () -> a.attribute("Mast"));
    refuses(InvalidObjectClassHandle.class, () -> a.rti.getAttributeHandle(null, "Fuel"));
    refuses(ObjectClassNotPublished.class, () -> a.rti.registerObjectInstance(a.tank()));
    refuses(InvalidTransportationName.class, () -> a.rti.getTransportationType("pigeon"));
    refuses(CouldNotDecode.class, () -> a.rti.getFederateHandleFactory().decode(new byte[2], 0));
    refuses(TimeRegulationIsNotEnabled.class, a.rti::queryLookahead);
  }

  @Test
  void aSynchronizationPointReachesItsSetOnceCallbacksAreEnabled() throws Exception {
    FederateHandleSet onlyB = a.rti.getFederateHandleSetFactory().create();
    onlyB.add(b.handle);
    b.rti.disableCallbacks();
    a.rti.registerFederationSynchronizationPoint("ready", TAG, onlyB);
    a.hears("synchronizationPointRegistrationSucceeded");
    a.rti.registerFederationSynchronizationPoint("ready", TAG);
    assertThat(a.hears("synchronizationPointRegistrationFailed").arguments())
        .containsExactly(
            "ready", SynchronizationPointFailureReason.SYNCHRONIZATION_POINT_LABEL_NOT_UNIQUE);
    b.rti.evokeCallback(0);
    assertThat(b.heard("announceSynchronizationPoint")).isEmpty();

    b.rti.enableCallbacks();
    b.hears("announceSynchronizationPoint");
    b.rti.synchronizationPointAchieved("ready");
    assertThat(b.hears("federationSynchronized").arguments()).containsExactly("ready");
  }

  @Test
  void aSettingBringsCallbacksWithoutEvoking() throws Exception {
    try (Stage own =
        new Stage(stage.settings + ";immediateCallbacks=true", "Immediate-" + stage.federation)) {
      Member2000 member = own.enter(new Member2000(own));
      member.rti.timeAdvanceRequest(new DoubleTime(3));
      member.joined = false; // Keeps it from evoking.
      assertThat(member.hears("timeAdvanceGrant").arguments()).containsExactly(new DoubleTime(3));
      member.joined = true;
    }
  }

  @Test
  void namesAndHandlesGoBothWays() throws Exception {
    RTIambassador rti = a.rti;
    DimensionHandle x = rti.getDimensionHandle("Geo.X");
    ParameterHandle target = rti.getParameterHandle(a.shot(), "Target");

    assertThat(rti.getHLAversion()).isEqualTo("1516.1.5");
    assertThat(
            List.of(
                rti.getObjectClassName(a.tank()),
                rti.getAttributeName(a.tank(), a.attribute("Fuel")),
                rti.getInteractionClassName(a.shot()),
                rti.getParameterName(a.shot(), target),
                rti.getDimensionName(x),
                rti.getOrderName(rti.getOrderType("TimeStamp")),
                rti.getTransportationName(rti.getTransportationType("HLAbestEffort"))))
        .containsExactly(
            "HLAobjectRoot.Tank",
            "Fuel",
            "HLAinteractionRoot.Shot",
            "Target",
            "Geo.X",
            "TimeStamp",
            "HLAbestEffort");
    assertThat(rti.getTransportationType("HLAreliable")).isEqualTo(TransportationType.HLA_RELIABLE);
    assertThat(rti.getDimensionUpperBound(x)).isEqualTo(Long.MAX_VALUE);
    assertThat(
            rti.getAvailableDimensionsForClassAttribute(a.tank(), a.attribute("Position"))
                .toArray())
        .contains(x)
        .containsExactlyInAnyOrder(
            rti.getAvailableDimensionsForInteractionClass(a.shot()).toArray());
    assertThat(rti.normalizeServiceGroup(ServiceGroup.TIME_MANAGEMENT)).isEqualTo(4);
    assertThat(rti.normalizeFederateHandle(a.handle))
        .isNotEqualTo(rti.normalizeFederateHandle(b.handle));
  }

  @Test
  void handlesDecodeInAnotherFederate() throws Exception {
    a.declare(0);
    ObjectInstanceHandle tank = a.rti.registerObjectInstance(a.tank());
    DimensionHandle x = a.rti.getDimensionHandle("Geo.X");
    ParameterHandle target = a.rti.getParameterHandle(a.shot(), "Target");
    byte[] bytes = new byte[tank.encodedLength()];

    tank.encode(bytes, 0);
    assertThat(b.rti.getObjectInstanceHandleFactory().decode(bytes, 0)).isEqualTo(tank);
    a.handle.encode(bytes, 0);
    assertThat(b.rti.getFederateHandleFactory().decode(bytes, 0)).isEqualTo(a.handle);
    a.tank().encode(bytes, 0);
    assertThat(b.rti.getObjectClassHandleFactory().decode(bytes, 0)).isEqualTo(a.tank());
    a.attribute("Fuel").encode(bytes, 0);
    assertThat(b.rti.getAttributeHandleFactory().decode(bytes, 0)).isEqualTo(a.attribute("Fuel"));
    a.shot().encode(bytes, 0);
    assertThat(b.rti.getInteractionClassHandleFactory().decode(bytes, 0)).isEqualTo(a.shot());
    target.encode(bytes, 0);
    assertThat(b.rti.getParameterHandleFactory().decode(bytes, 0)).isEqualTo(target);
    x.encode(bytes, 0);
    assertThat(b.rti.getDimensionHandleFactory().decode(bytes, 0)).isEqualTo(x);
  }
}
