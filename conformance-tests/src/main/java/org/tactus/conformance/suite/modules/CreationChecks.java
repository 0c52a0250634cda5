package org.tactus.conformance.suite.modules;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.tactus.conformance.fixture.Attribute.PRIVILEGE;
import static org.tactus.conformance.fixture.Basis.TOLERANCE;
import static org.tactus.conformance.fixture.Basis.UNCLEAR;
import static org.tactus.conformance.fixture.Transport.BEST_EFFORT;
import static org.tactus.conformance.fixture.Transport.RELIABLE;

import hla.rti1516e.exceptions.AttributeScopeAdvisorySwitchIsOff;
import hla.rti1516e.exceptions.CouldNotOpenFDD;
import hla.rti1516e.exceptions.CouldNotOpenMIM;
import hla.rti1516e.exceptions.DesignatorIsHLAstandardMIM;
import hla.rti1516e.exceptions.ErrorReadingFDD;
import hla.rti1516e.exceptions.ErrorReadingMIM;
import hla.rti1516e.exceptions.FederationExecutionDoesNotExist;
import hla.rti1516e.exceptions.InconsistentFDD;
import hla.rti1516e.exceptions.ObjectClassRelevanceAdvisorySwitchIsOff;
import hla.rti1516e.exceptions.RTIexception;
import java.net.URI;
import java.net.URL;
import org.junit.jupiter.api.BeforeEach;
import org.tactus.conformance.fixture.Check;
import org.tactus.conformance.fixture.Federate;
import org.tactus.conformance.fixture.FomModule;
import org.tactus.conformance.fixture.Scenario;

final class CreationChecks extends Scenario {
  private Federate a;
  private String name;
  private URL[] traffic;

  @BeforeEach
  void aConnectedFederate() {
    a = federation().connect("a");
    name = federation().name;
    traffic = new URL[] {federation().write(FomModule.traffic().switches())};
  }

  @Check(rules = "M1", clause = "4.5", models = HLA_EVOKED)
  void theStandardMimIsLoadedUnasked() throws Exception {
    a.rti.createFederationExecution(name, traffic);
    a.join("a");
    assertNotNull(
        a.rti.getAttributeHandle(
            a.rti.getObjectClassHandle("HLAmanager.HLAfederate"), "HLAfederateName"));
  }

  @Check(rules = "M1", clause = "4.5", models = HLA_EVOKED)
  void aFederationNeedsAModuleBesideTheMim() throws Exception {
    refuses(RTIexception.class, () -> a.rti.createFederationExecution(name, new URL[0]));
    refuses(FederationExecutionDoesNotExist.class, () -> a.join("a"));
  }

  @Check(rules = "M1", clause = "4.5", basis = TOLERANCE, models = HLA_EVOKED)
  void aSuppliedMimMayBeASmallOneOfTheUsersOwn() throws Exception {
    var mim =
        new FomModule("OwnMim")
            .objects(
                FomModule.attribute(PRIVILEGE.fomName, FomModule.SAFE, FomModule.TSO),
                FomModule.objectClass("Inspector"))
            .transportation(RELIABLE.fomName, true)
            .transportation(BEST_EFFORT.fomName, false);
    a.rti.createFederationExecution(name, traffic, federation().write(mim));
    a.rti.destroyFederationExecution(name);
    a.rti.createFederationExecution(name, traffic, federation().write(mim), "HLAinteger64Time");
    a.join("a");
    assertNotNull(a.rti.getObjectClassHandle("Inspector"));
    assertEquals("HLAinteger64Time", a.rti.getTimeFactory().getName());
  }

  @Check(clause = "4.5", models = HLA_EVOKED)
  void aFileThatCannotBeOpenedOrReadIsReportedAsFddOrMim() throws Exception {
    URL missing = federation().missingFile();
    URL cut = federation().write("cut.xml", "<objectModel><objects>");
    refuses(CouldNotOpenFDD.class, () -> a.rti.createFederationExecution(name, missing));
    refuses(ErrorReadingFDD.class, () -> a.rti.createFederationExecution(name, cut));
    refuses(CouldNotOpenMIM.class, () -> a.rti.createFederationExecution(name, traffic, missing));
    refuses(ErrorReadingMIM.class, () -> a.rti.createFederationExecution(name, traffic, cut));
  }

  @Check(clause = "4.5", basis = UNCLEAR, models = HLA_EVOKED)
  void theDesignatorOfTheStandardMimIsReserved() throws Exception {
    URL designator = URI.create("file:HLAstandardMIM").toURL();
    refuses(
        DesignatorIsHLAstandardMIM.class,
        () -> a.rti.createFederationExecution(name, traffic, designator));
  }

  @Check(rules = "M2", clause = "4.1.4.1", models = HLA_EVOKED)
  void aFailedCreationLeavesNoFederation() throws Exception {
    refuses(
        InconsistentFDD.class,
        () -> federation().create(a, new FomModule("Clash").dimension("X", 7, "Excluded")));
    refuses(FederationExecutionDoesNotExist.class, () -> a.join("a"));
  }

  @Check(rules = "M10", clause = "4.1.4.1", basis = UNCLEAR, models = HLA_EVOKED)
  void withoutASwitchesTableTheSwitchesAreOff() throws Exception {
    a.rti.createFederationExecution(name, federation().write(FomModule.traffic()));
    a.join("a");
    refuses(AttributeScopeAdvisorySwitchIsOff.class, a.rti::disableAttributeScopeAdvisorySwitch);
    refuses(
        ObjectClassRelevanceAdvisorySwitchIsOff.class,
        a.rti::disableObjectClassRelevanceAdvisorySwitch);
  }
}
