package org.tactus.rti.hla13;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.catchThrowable;

import hla.rti.AttributeNotDefined;
import hla.rti.ConcurrentAccessAttempted;
import hla.rti.CouldNotOpenFED;
import hla.rti.ErrorReadingFED;
import hla.rti.FederateAlreadyExecutionMember;
import hla.rti.FederateHandleSet;
import hla.rti.FederateNotExecutionMember;
import hla.rti.FederatesCurrentlyJoined;
import hla.rti.FederationExecutionAlreadyExists;
import hla.rti.FederationExecutionDoesNotExist;
import hla.rti.InteractionClassNotDefined;
import hla.rti.InteractionParameterNotDefined;
import hla.rti.InvalidOrderingHandle;
import hla.rti.InvalidResignAction;
import hla.rti.InvalidTransportationHandle;
import hla.rti.NameNotFound;
import hla.rti.ObjectClassNotDefined;
import hla.rti.ObjectNotKnown;
import hla.rti.SynchronizationLabelNotAnnounced;
import hla.rti.jlc.NullFederateAmbassador;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tactus.rti.adapter.Member;
import org.tactus.rti.adapter.Member13;
import org.tactus.rti.adapter.Scenarios;
import org.tactus.rti.adapter.Stage;

class FederationServicesTest extends Scenarios {
  private static final byte[] TAG = Member.TAG;

  private final Member13 a = stage.enter(new Member13(stage));
  private final Member13 b = stage.enter(new Member13(stage));

  FederationServicesTest() throws Exception {}

  @Test
  void creatingAndJoiningThrowThe13Exceptions() throws Exception {
    Member13 outsider = new Member13(stage);

    refuses(FederationExecutionAlreadyExists.class, () -> outsider.create(Stage.FED));
    refuses(
        CouldNotOpenFED.class,
        () ->
            outsider.rti.createFederationExecution("Other", Path.of("absent.fed").toUri().toURL()));
    refuses(CouldNotOpenFED.class, () -> outsider.rti.createFederationExecution("Other", null));
    refuses(
        ErrorReadingFED.class,
        () -> outsider.rti.createFederationExecution("Other", Stage.model("Stage.class")));
    refuses(
        FederationExecutionDoesNotExist.class,
        () -> outsider.rti.joinFederationExecution("x", "Other", outsider.ears));
    refuses(FederateNotExecutionMember.class, outsider::tank);
    refuses(FederatesCurrentlyJoined.class, outsider::destroy);
    refuses(FederateAlreadyExecutionMember.class, a::join);
    refuses(InvalidResignAction.class, () -> a.rti.resignFederationExecution(0));
    assertThatCode(outsider.rti::tick).doesNotThrowAnyException();
  }

  @Test
  void aSynchronizationPointReachesItsSet() throws Exception {
    FederateHandleSet onlyB = a.factory.createFederateHandleSet();
    onlyB.add(b.handle);
    a.rti.registerFederationSynchronizationPoint("ready", TAG, onlyB);
    a.hears("synchronizationPointRegistrationSucceeded");
    a.rti.registerFederationSynchronizationPoint("ready", TAG);

    assertThat(a.hears("synchronizationPointRegistrationFailed").arguments())
        .containsExactly("ready");
    assertThat(b.hears("announceSynchronizationPoint").arguments()).containsExactly("ready", TAG);
    refuses(
        SynchronizationLabelNotAnnounced.class, () -> a.rti.synchronizationPointAchieved("ready"));
    b.rti.synchronizationPointAchieved("ready");
    assertThat(b.hears("federationSynchronized").arguments()).containsExactly("ready");
  }

  @Test
  void aCallbackMayCallServicesButNotTick() throws Exception {
    Member13 c = new Member13(stage);
    List<Throwable> outcomes = new ArrayList<>();
    c.rti.joinFederationExecution(
        "c",
        stage.federation,
        new NullFederateAmbassador() {
          @Override
          public void announceSynchronizationPoint(String label, byte[] tag) {
            outcomes.add(catchThrowable(() -> c.rti.synchronizationPointAchieved(label)));
            outcomes.add(catchThrowable(c.rti::tick));
          }
        });
    c.joined = true;
    a.rti.registerFederationSynchronizationPoint("ready", TAG);
    while (outcomes.isEmpty()) {
      c.rti.tick();
    }

    assertThat(outcomes.get(0)).isNull();
    assertThat(outcomes.get(1)).isInstanceOf(ConcurrentAccessAttempted.class);
  }

  @Test
  void namesIgnoreCaseAndHaveThe13Roots() throws Exception {
    int root = a.rti.getObjectClassHandle("ObjectRoot");

    assertThat(a.rti.getObjectClassHandle("objectroot.TANK")).isEqualTo(a.tank());
    assertThat(a.rti.getObjectClassName(a.tank())).isEqualTo("ObjectRoot.Tank");
    assertThat(a.rti.getAttributeName(a.rti.getAttributeHandle("privilegeToDelete", root), root))
        .isEqualTo("privilegeToDelete");
    assertThat(a.rti.getAttributeName(a.attribute("fuel"), a.tank())).isEqualTo("Fuel");
    assertThat(
            a.rti.getInteractionClassName(a.rti.getInteractionClassHandle("InteractionRoot.Shot")))
        .isEqualTo("InteractionRoot.Shot");
    assertThat(a.rti.getParameterName(a.rti.getParameterHandle("TARGET", a.shot()), a.shot()))
        .isEqualTo("Target");
    assertThat(a.rti.getOrderingName(a.rti.getOrderingHandle("TimeStamp"))).isEqualTo("timestamp");
    assertThat(a.rti.getTransportationName(a.rti.getTransportationHandle("BEST_EFFORT")))
        .isEqualTo("best_effort");
    assertThat(b.attribute("Fuel")).isEqualTo(a.attribute("Fuel"));
  }

  @Test
  void unknownNamesAndHandlesThrowThe13Exceptions() {
    refuses(NameNotFound.class, () -> a.rti.getObjectClassHandle("Ship"));
    refuses(NameNotFound.class, () -> a.rti.getInteractionClassHandle(null));
    refuses(NameNotFound.class, () -> a.attribute("Mast"));
    refuses(NameNotFound.class, () -> a.rti.getParameterHandle("Mast", a.shot()));
    refuses(NameNotFound.class, () -> a.rti.getTransportationHandle("pigeon"));
    refuses(NameNotFound.class, () -> a.rti.getOrderingHandle("random"));
    refuses(ObjectClassNotDefined.class, () -> a.rti.getAttributeHandle("Fuel", -1));
    refuses(AttributeNotDefined.class, () -> a.rti.getAttributeName(-1, a.tank()));
    refuses(InteractionClassNotDefined.class, () -> a.rti.getInteractionClassName(-1));
    refuses(InteractionParameterNotDefined.class, () -> a.rti.getParameterName(-1, a.shot()));
    refuses(InvalidOrderingHandle.class, () -> a.rti.getOrderingName(9));
    refuses(InvalidTransportationHandle.class, () -> a.rti.getTransportationName(9));
    refuses(ObjectNotKnown.class, () -> a.rti.getObjectClass(12_345));
  }
}
