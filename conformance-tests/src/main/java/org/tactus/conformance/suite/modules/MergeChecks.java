package org.tactus.conformance.suite.modules;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.tactus.conformance.fixture.Attribute.NAME;
import static org.tactus.conformance.fixture.Basis.TOLERANCE;
import static org.tactus.conformance.fixture.Basis.UNCLEAR;
import static org.tactus.conformance.fixture.FomModule.RO;
import static org.tactus.conformance.fixture.FomModule.SAFE;
import static org.tactus.conformance.fixture.FomModule.TSO;
import static org.tactus.conformance.fixture.FomModule.attribute;
import static org.tactus.conformance.fixture.FomModule.delivery;
import static org.tactus.conformance.fixture.FomModule.interactionClass;
import static org.tactus.conformance.fixture.FomModule.objectClass;
import static org.tactus.conformance.fixture.FomModule.parameter;
import static org.tactus.conformance.fixture.FomModule.scaffold;
import static org.tactus.conformance.fixture.Interaction.SIGNAL;
import static org.tactus.conformance.fixture.Kind.DISCOVER;
import static org.tactus.conformance.fixture.Kind.INTERACTION;
import static org.tactus.conformance.fixture.ObjectClass.TAXI;
import static org.tactus.conformance.fixture.ObjectClass.VEHICLE;
import static org.tactus.conformance.fixture.Parameter.TEXT;
import static org.tactus.conformance.fixture.Switch.AUTO_PROVIDE;
import static org.tactus.conformance.fixture.Transport.BEST_EFFORT;

import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.CouldNotOpenFDD;
import hla.rti1516e.exceptions.ErrorReadingFDD;
import hla.rti1516e.exceptions.FederateNameAlreadyInUse;
import hla.rti1516e.exceptions.FederateNotExecutionMember;
import hla.rti1516e.exceptions.InconsistentFDD;
import hla.rti1516e.exceptions.NameNotFound;
import hla.rti1516e.exceptions.RTIexception;
import java.net.URL;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.tactus.conformance.fixture.Check;
import org.tactus.conformance.fixture.Federate;
import org.tactus.conformance.fixture.FomModule;
import org.tactus.conformance.fixture.Scenario;

final class MergeChecks extends Scenario {
  private static final String SHIP = objectClass("Ship", attribute("Flag"), attribute("Draught"));
  private Federate member;
  private Federate joiner;
  private int modules;

  @BeforeEach
  void aFederationThatAlsoHasShips() throws Exception {
    member = federation().connect("member");
    federation()
        .create(
            member,
            module()
                .objects(SHIP)
                .transportation("Courier", true)
                .interactions(hail(delivery(SAFE, RO))));
    member.join("member");
    joiner = federation().connect("joiner");
  }

  private static String hail(String delivery, String... parameters) {
    return interactionClass("Hail", delivery, parameters);
  }

  private FomModule module() {
    return new FomModule("Module" + modules++);
  }

  private void joinWith(FomModule... added) throws RTIexception {
    joiner.join("joiner", Stream.of(added).map(federation()::write).toArray(URL[]::new));
  }

  /** The standard does not say which of the two exceptions a conflict is. */
  private void isRejected(FomModule... added) {
    refuses(
        InconsistentFDD.class,
        () -> {
          try {
            joinWith(added);
          } catch (ErrorReadingFDD e) {
            throw new InconsistentFDD(e.getMessage(), e);
          }
        });
  }

  @Check(rules = "M2", clause = "4.1.4.1", models = HLA_EVOKED)
  void aRejectedModuleTakesTheRestOfItsCallWithIt() throws Exception {
    isRejected(module().objects(objectClass("Tram")), module().dimension("X", 7, "Excluded"));
    refuses(NameNotFound.class, () -> member.rti.getObjectClassHandle("Tram"));
    refuses(FederateNotExecutionMember.class, joiner::resign);
  }

  @Check(rules = "M2", clause = "4.1.4.1", models = HLA_EVOKED)
  void aJoinThatFailsForAnotherReasonAddsNoModule() throws Exception {
    URL[] tram = {federation().write(module().objects(objectClass("Tram")))};
    refuses(
        FederateNameAlreadyInUse.class,
        () -> joiner.rti.joinFederationExecution("member", "type", federation().name, tram));
    refuses(NameNotFound.class, () -> member.rti.getObjectClassHandle("Tram"));
  }

  @Check(rules = "M3", clause = "4.1.4.1", models = HLA_EVOKED)
  void aJoinersModuleServesEveryoneAndStays() throws Exception {
    joinWith(module().objects(objectClass("Tram", attribute("Line"))));
    ObjectClassHandle tram = joiner.rti.getObjectClassHandle("Tram");
    joiner.resign();
    assertEquals(tram, member.rti.getObjectClassHandle("Tram"));
    assertEquals(tram, join("late").rti.getObjectClassHandle("Tram"));
    assertEquals(member.handle(TAXI), joiner.handle(TAXI), "earlier handles stay");
  }

  @Check(rules = "M4", clause = "4.1.4.1", basis = UNCLEAR, models = HLA_EVOKED)
  void whatAnRtiDoesNotUseMayDiffer() throws Exception {
    joinWith(
        module()
            .objects(
                SHIP.replace("PublishSubscribe", "Neither")
                    .replace("HLAopaqueData", "HLAunicodeString")));
    assertEquals(member.rti.getObjectClassHandle("Ship"), joiner.rti.getObjectClassHandle("Ship"));
  }

  @Check(rules = "M5", clause = "4.1.4.1", models = HLA_EVOKED)
  void aScaffoldLetsAModuleAddASubclass() throws Exception {
    joinWith(module().objects(scaffold("Ship", objectClass("Ferry", attribute("Decks")))));
    assertEquals(
        member.rti.getAttributeHandle(member.rti.getObjectClassHandle("Ship"), "Flag"),
        member.rti.getAttributeHandle(member.rti.getObjectClassHandle("Ship.Ferry"), "Flag"));
  }

  @Check(rules = "M5", clause = "4.1.4.1", models = HLA_EVOKED)
  void aScaffoldNeedsADefinitionSomewhere() throws Exception {
    isRejected(module().objects(scaffold("Aircraft", objectClass("Glider", attribute("Span")))));
  }

  @Check(rules = "M6", clause = "4.1.4.1", models = HLA_EVOKED)
  void aDefinedClassCannotGainMembers() throws Exception {
    isRejected(
        module()
            .objects(
                objectClass("Ship", attribute("Flag"), attribute("Draught"), attribute("Crew"))));
    isRejected(
        module()
            .interactions(
                interactionClass(
                    "Signal",
                    delivery(SAFE, RO, "X", "Y"),
                    parameter("Text"),
                    parameter("Volume"))));
  }

  @Check(rules = "M6", clause = "4.1.4.1", basis = TOLERANCE, models = HLA_EVOKED)
  void aRepeatMayListFewerAttributes() throws Exception {
    joinWith(module().objects(objectClass("Ship", attribute("Flag"))));
    assertNotNull(
        joiner.rti.getAttributeHandle(joiner.rti.getObjectClassHandle("Ship"), "Draught"));
  }

  @Check(rules = "M7", clause = "4.1.4.1", models = HLA_EVOKED)
  void aRepeatMustAgreeOnDimensionsTransportAndOrder() throws Exception {
    isRejected(
        module().objects(objectClass("Ship", attribute("Flag", SAFE, TSO), attribute("Draught"))));
    isRejected(
        module()
            .objects(
                objectClass(
                    "Ship", attribute("Flag", BEST_EFFORT.fomName, RO), attribute("Draught"))));
    isRejected(module().interactions(interactionClass("Event", delivery(SAFE, TSO, "X"))));
    isRejected(module().interactions(hail(delivery(SAFE, TSO))));
  }

  @Check(rules = "M7", clause = "4.1.4.1", basis = UNCLEAR, models = HLA_EVOKED)
  void anIdenticalRepeatIsAcceptedAndAConflictIsInconsistent() throws Exception {
    refuses(
        InconsistentFDD.class, () -> joinWith(module().interactions(hail(delivery(SAFE, TSO)))));
    joinWith(module().objects(SHIP).interactions(hail(delivery(SAFE, RO))));
  }

  @Check(rules = "M8", clause = "4.1.4", models = HLA_EVOKED)
  void aClassIsItsWholeCaseSensitivePath() throws Exception {
    joinWith(
        module()
            .objects(
                objectClass("ship", attribute("Flag")),
                scaffold("Vehicle", objectClass("Ship", attribute("Wheels")))));
    RTIambassador rti = joiner.rti;
    assertNotEquals(rti.getObjectClassHandle("Ship"), rti.getObjectClassHandle("ship"));
    assertNotEquals(rti.getObjectClassHandle("Ship"), rti.getObjectClassHandle("Vehicle.Ship"));
  }

  @Check(rules = "M9", clause = "4.1.4.1", models = HLA_EVOKED)
  void repeatedDimensionsTransportsAndRatesMustAgree() throws Exception {
    isRejected(module().dimension("X", 101, "Excluded"));
    isRejected(module().dimension("Channel", 100, "[0..20)"));
    isRejected(module().transportation("Courier", false));
    isRejected(module().rate(FomModule.FAST, 21));
    joinWith(
        module()
            .dimension("X", 100, "Excluded")
            .transportation("Courier", true)
            .rate(FomModule.FAST, 20));
  }

  @Check(rules = "M10", clause = "4.1.4.1", models = HLA_EVOKED)
  void switchesTablesMustAgree() throws Exception {
    isRejected(module().switches(AUTO_PROVIDE));
    joinWith(module().switches());
  }

  @Check(clause = "4.9", models = HLA_EVOKED)
  void aJoinReportsAModuleThatItCannotOpenOrRead() throws Exception {
    refuses(CouldNotOpenFDD.class, () -> joiner.join("joiner", federation().missingFile()));
    refuses(
        ErrorReadingFDD.class,
        () -> joiner.join("joiner", federation().write("cut.xml", "<objectModel><objects>")));
  }

  @Check(rules = "M3", clause = "4.1.4.1", models = HLA_EVOKED)
  void anEarlierSubscriberHearsOfSubclassesThatAJoinerAdds() throws Exception {
    member.subscribe(VEHICLE, NAME);
    member.subscribe(SIGNAL);
    joinWith(
        module()
            .objects(scaffold("Vehicle", objectClass("Tram", attribute("Line"))))
            .interactions(
                FomModule.interactionScaffold(
                    "Signal", interactionClass("Bell", delivery(SAFE, RO, "X", "Y")))));
    ObjectClassHandle tram = joiner.rti.getObjectClassHandle("Vehicle.Tram");
    joiner.rti.publishObjectClassAttributes(tram, joiner.attributes(NAME));
    member.hears(DISCOVER, joiner.rti.registerObjectInstance(tram), VEHICLE);
    InteractionClassHandle bell = joiner.rti.getInteractionClassHandle("Signal.Bell");
    joiner.rti.publishInteractionClass(bell);
    joiner.rti.sendInteraction(bell, joiner.parameters(TEXT), bytes(NO_TAG));
    member.hears(INTERACTION, SIGNAL, Set.of(TEXT));
  }
}
