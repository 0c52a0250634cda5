package org.tactus.rti.hla13;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti.AttributeHandleSet;
import hla.rti.FederateNotExecutionMember;
import hla.rti.FederationTimeAlreadyPassed;
import hla.rti.RTIinternalError;
import hla.rti.ReceivedInteraction;
import hla.rti.ReflectedAttributes;
import hla.rti.SuppliedParameters;
import hla.rti.jlc.EncodingHelpers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.portico.impl.hla13.types.DoubleTime;
import org.portico.impl.hla13.types.DoubleTimeInterval;
import org.tactus.rti.adapter.Member;
import org.tactus.rti.adapter.Member13;
import org.tactus.rti.adapter.Scenarios;
import org.tactus.rti.adapter.Stage;

class MomTest extends Scenarios {
  private static final String BASE = "Manager.Federate.";

  private final Member13 manager = stage.enter(new Member13(stage));
  private final Member13 target = stage.enter(new Member13(stage));

  MomTest() throws Exception {}

  /** Returns the lines of a kind, each a class and then its members. */
  private static List<List<String>> standard(String kind) throws Exception {
    return Files.readAllLines(Path.of(Stage.model("mom13.txt").toURI())).stream()
        .filter(line -> line.startsWith(kind))
        .map(line -> List.of(line.substring(kind.length() + 1).split(" ", -1)))
        .toList();
  }

  /** Sends an interaction about the target, with parameters given as name, value, name, value. */
  private void send(String name, Object... parameters) throws Exception {
    int interaction = manager.rti.getInteractionClassHandle(BASE + name);
    SuppliedParameters values = manager.noParameters();
    values.add(
        manager.rti.getParameterHandle("Federate", interaction),
        EncodingHelpers.encodeString("" + target.handle));
    for (int i = 0; i < parameters.length; i += 2) {
      values.add(
          manager.rti.getParameterHandle((String) parameters[i], interaction),
          EncodingHelpers.encodeString("" + parameters[i + 1]));
    }
    manager.rti.publishInteractionClass(interaction);
    manager.rti.sendInteraction(interaction, values, null);
  }

  /** Subscribes to one report alone. */
  private void listenTo(String report) throws Exception {
    manager.rti.subscribeInteractionClass(
        manager.rti.getInteractionClassHandle(BASE + "Report." + report));
  }

  private Map<String, String> nextReport() throws Exception {
    Member.Heard heard = manager.hears("receiveInteraction");
    ReceivedInteraction values = heard.get(ReceivedInteraction.class);
    Map<String, String> texts = new HashMap<>();
    for (int i = 0; i < values.size(); i++) {
      texts.put(
          manager.rti.getParameterName(values.getParameterHandle(i), heard.get(Integer.class)),
          EncodingHelpers.decodeString(values.getValue(i)));
    }
    assertThat(texts).containsEntry("Federate", "" + target.handle);
    return texts;
  }

  private Map<String, String> ask(String request, String report, Object... parameters)
      throws Exception {
    listenTo(report);
    send("Request." + request, parameters);
    return nextReport();
  }

  /** Returns every 1.3 attribute of each instance of a class. */
  private List<Map<String, String>> valuesOf(String className, int instances) throws Exception {
    int objectClass = manager.rti.getObjectClassHandle("Manager." + className);
    AttributeHandleSet all = manager.attributes();
    for (List<String> line : standard("object")) {
      for (int i = 1; line.get(0).equals(className) && i < line.size(); i++) {
        all.add(manager.rti.getAttributeHandle(line.get(i), objectClass));
      }
    }
    manager.rti.subscribeObjectClassAttributes(objectClass, all);
    Map<Integer, Map<String, String>> found = new HashMap<>();
    for (int i = 0; i < instances; i++) {
      found.put(manager.hears("discoverObjectInstance").get(Integer.class), new HashMap<>());
    }
    manager.rti.requestClassAttributeValueUpdate(objectClass, all);
    while (found.values().stream().anyMatch(texts -> texts.size() < all.size())) {
      Member.Heard heard = manager.hears("reflectAttributeValues");
      ReflectedAttributes values = heard.get(ReflectedAttributes.class);
      for (int i = 0; i < values.size(); i++) {
        found
            .get(heard.get(Integer.class))
            .put(
                manager.rti.getAttributeName(values.getAttributeHandle(i), objectClass),
                EncodingHelpers.decodeString(values.getValue(i)));
      }
    }
    return List.copyOf(found.values());
  }

  private int registerTank() throws Exception {
    target.rti.publishObjectClass(target.tank(), target.attributes("Fuel"));
    return target.rti.registerObjectInstance(target.tank(), "T1");
  }

  @Test
  void everyNameLeadsToAHandleAndBack() throws Exception {
    assertThat(standard("interaction")).hasSizeGreaterThan(50);
    for (List<String> line : standard("object")) {
      int type = manager.rti.getObjectClassHandle("Manager." + line.get(0));
      assertThat(manager.rti.getObjectClassName(type))
          .isEqualTo("ObjectRoot.Manager." + line.get(0));
      for (String name : line.subList(1, line.size())) {
        assertThat(manager.rti.getAttributeName(manager.rti.getAttributeHandle(name, type), type))
            .isEqualTo(name);
      }
    }
    for (List<String> line : standard("interaction")) {
      int type = manager.rti.getInteractionClassHandle("Manager." + line.get(0));
      assertThat(manager.rti.getInteractionClassName(type))
          .isEqualTo("InteractionRoot.Manager." + line.get(0));
      for (String name : line.subList(1, line.size())) {
        assertThat(manager.rti.getParameterName(manager.rti.getParameterHandle(name, type), type))
            .isEqualTo(name);
      }
    }
  }

  @Test
  void aFederatesAttributesAreText() throws Exception {
    target.enableTime();
    target.rti.updateAttributeValues(registerTank(), target.values("Fuel"), null);
    target.rti.timeAdvanceRequest(new DoubleTime(2.5));
    target.hears("timeAdvanceGrant");

    assertThat(valuesOf("Federate", 2))
        .filteredOn(texts -> texts.get("FederateHandle").equals("" + target.handle))
        .singleElement()
        .satisfies(
            texts ->
                assertThat(texts)
                    .containsEntry("FederateType", "old")
                    .containsEntry("FederateState", "running")
                    .containsEntry("TimeManagerState", "idle")
                    .containsEntry("TimeRegulating", "true")
                    .containsEntry("AsynchronousDelivery", "false")
                    .containsEntry("FederateTime", "2.5")
                    .containsEntry("Lookahead", "1.0")
                    .containsEntry("LBTS", "")
                    .containsEntry("UpdatesSent", "1")
                    .containsEntry("ObjectsOwned", "1")
                    .containsEntry("TSOlength", "0"));
  }

  @Test
  void theFederationsAttributesAreText() throws Exception {
    assertThat(valuesOf("Federation", 1).get(0))
        .containsEntry("FederationName", stage.federation)
        .containsEntry("FederatesInFederation", manager.handle + "," + target.handle)
        .containsEntry("LastSaveTime", "")
        .hasEntrySatisfying("FEDid", id -> assertThat(id).endsWith("Tanks.fed"));
  }

  @Test
  void theRtiOwnsTheMomsAttributes() throws Exception {
    valuesOf("Federation", 1);
    int federation = manager.rti.getObjectInstanceHandle("HLAfederation");
    int name =
        manager.rti.getAttributeHandle("FederationName", manager.rti.getObjectClass(federation));
    manager.rti.queryAttributeOwnership(federation, name);

    assertThat(manager.hears("attributeOwnedByRTI").arguments()).containsExactly(federation, name);
  }

  @Test
  void reportsGiveHandlesListsAndCountsAsText() throws Exception {
    int tank = registerTank();
    target.rti.subscribeInteractionClassPassively(target.shot());
    target.rti.updateAttributeValues(tank, target.values("Fuel"), null);
    String held = target.attribute("privilegeToDelete") + "," + target.attribute("Fuel");

    assertThat(ask("RequestPublications", "ReportObjectPublication"))
        .containsEntry("NumberOfClasses", "1")
        .containsEntry("ObjectClass", "" + target.tank())
        .containsEntry("AttributeList", held);
    assertThat(ask("RequestSubscriptions", "ReportInteractionSubscription"))
        .containsEntry("InteractionClassList", target.shot() + "/false");
    assertThat(ask("RequestObjectsOwned", "ReportObjectsOwned"))
        .containsEntry("ObjectCounts", target.tank() + "/1");
    assertThat(ask("RequestObjectInformation", "ReportObjectInformation", "ObjectInstance", tank))
        .containsEntry("ObjectInstance", "" + tank)
        .containsEntry("RegisteredClass", "" + target.tank())
        .containsEntry("OwnedAttributeList", held);
    assertThat(List.of(ask("RequestUpdatesSent", "ReportUpdatesSent"), nextReport()))
        .extracting(texts -> texts.get("TransportationType") + " " + texts.get("UpdateCounts"))
        .containsExactlyInAnyOrder("reliable " + target.tank() + "/1", "best_effort ");
  }

  @Test
  void aManagerDrivesAnotherFederatesTime() throws Exception {
    send("Service.EnableTimeRegulation", "FederationTime", 0, "Lookahead", 0.5);
    target.hears("timeRegulationEnabled");
    send("Service.NextEventRequest", "FederationTime", " 7 ");

    assertThat(target.hears("timeAdvanceGrant").arguments()).containsExactly(new DoubleTime(7));
    assertThat(target.rti.queryLookahead()).isEqualTo(new DoubleTimeInterval(0.5));
  }

  @Test
  void aManagerDeletesAnInstanceByItsName() throws Exception {
    manager.rti.subscribeObjectClassAttributes(manager.tank(), manager.attributes("Fuel"));
    int tank = registerTank();
    manager.hears("discoverObjectInstance");
    send("Service.DeleteObjectInstance", "ObjectInstance", "T1", "Tag", "bye");

    assertThat(manager.hears("removeObjectInstance").get(Integer.class)).isEqualTo(tank);
  }

  @Test
  void aManagerSubscribesAnotherFederate() throws Exception {
    manager.rti.publishObjectClass(manager.tank(), manager.attributes("Fuel", "Radio"));
    int tank = manager.rti.registerObjectInstance(manager.tank());
    send(
        "Service.SubscribeObjectClassAttributes",
        "ObjectClass",
        target.tank(),
        "AttributeList",
        target.attribute("Fuel"),
        "Active",
        "True");
    target.hears("discoverObjectInstance");
    manager.rti.updateAttributeValues(tank, manager.values("Fuel", "Radio"), null);

    assertThat(target.reflected()).containsExactly("Fuel");
  }

  @Test
  void aFederateThatAManagerResignedCanJoinAgain() throws Exception {
    valuesOf("Federate", 2);
    target.joined = false;
    send("Service.ResignFederationExecution", "ResignAction", "DELETE_OBJECTS");
    manager.hears("removeObjectInstance");
    target.rti.tick();

    refuses(FederateNotExecutionMember.class, target::tank);
    stage.enter(target);
    manager.hears("discoverObjectInstance");
  }

  @Test
  void aServiceReportHasAParameterForEachArgument() throws Exception {
    listenTo("ReportServiceInvocation");
    send("Adjust.SetServiceReporting", "ReportingState", true);
    stage.settle();
    target.rti.registerFederationSynchronizationPoint("reported", new byte[] {1});

    Map<String, String> report = nextReport();
    while (!"reported".equals(report.get("SuppliedArgument1"))) {
      report = nextReport();
    }
    assertThat(report)
        .containsEntry("Service", "registerFederationSynchronizationPoint")
        .containsEntry("SuccessIndicator", "true")
        .containsKey("SuppliedArgument2");
  }

  @Test
  void anAlertDescribesAFederatesException() throws Exception {
    listenTo("Alert");
    send("Adjust.SetExceptionLogging", "LoggingState", true);
    target.rti.timeAdvanceRequest(new DoubleTime(5));
    target.hears("timeAdvanceGrant");
    stage.settle();
    refuses(
        FederationTimeAlreadyPassed.class, () -> target.rti.timeAdvanceRequest(new DoubleTime(1)));

    assertThat(nextReport().get("AlertDescription")).contains("AlreadyPassed");
  }

  @Test
  void textThatIsNoValueIsRefusedByName() {
    assertThatThrownBy(() -> send("Adjust.SetTiming", "ReportPeriod", "often"))
        .isInstanceOf(RTIinternalError.class)
        .hasMessageContaining("'often' as ReportPeriod");
  }
}
