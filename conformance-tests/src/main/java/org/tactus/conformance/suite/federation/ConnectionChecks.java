package org.tactus.conformance.suite.federation;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static hla.rti1516e.CallbackModel.HLA_IMMEDIATE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.tactus.conformance.fixture.Interaction.SIGNAL;
import static org.tactus.conformance.fixture.Kind.EXECUTIONS;

import hla.rti1516e.FederationExecutionInformation;
import hla.rti1516e.exceptions.AlreadyConnected;
import hla.rti1516e.exceptions.FederateIsExecutionMember;
import hla.rti1516e.exceptions.FederatesCurrentlyJoined;
import hla.rti1516e.exceptions.FederationExecutionAlreadyExists;
import hla.rti1516e.exceptions.FederationExecutionDoesNotExist;
import hla.rti1516e.exceptions.NotConnected;
import java.util.Set;
import org.tactus.conformance.fixture.Check;
import org.tactus.conformance.fixture.Federate;
import org.tactus.conformance.fixture.FomModule;
import org.tactus.conformance.fixture.Scenario;
import org.tactus.conformance.fixture.ServiceSweep;
import org.tactus.conformance.fixture.Subject;

final class ConnectionChecks extends Scenario {

  @Check(clause = "4.2")
  void aSecondConnectIsRefused() throws Exception {
    Federate a = federation().connect("a");
    refuses(AlreadyConnected.class, a::connect);
  }

  @Check(clause = "4.2", models = HLA_IMMEDIATE)
  void connectingWithoutSettingsUsesTheDefaults() throws Exception {
    assumeTrue(
        subject().get(Subject.SETTINGS).isEmpty(),
        "This run has settings, so the defaults may lead to another RTI");
    Federate a = federation().unconnected("a");
    a.rti.connect(a.recorder, HLA_IMMEDIATE);
    a.rti.listFederationExecutions();
    a.hears(EXECUTIONS);
  }

  @Check(clause = "4.2")
  void connectingWithSettingsReachesTheFederation() throws Exception {
    Federate member = join("member");
    Federate late = federation().unconnected("late");
    late.rti.connect(late.recorder, subject().model(), subject().get(Subject.SETTINGS));
    late.join("late");
    assertEquals(member.handle(), late.rti.getFederateHandle("member"));
  }

  @Check(clause = "4.2", models = HLA_EVOKED)
  void everyServiceThatNeedsAConnectionSaysSo() throws Exception {
    new ServiceSweep(join("a")).expect(NotConnected.class, federation().unconnected("b").rti);
  }

  @Check(clause = "4.3")
  void aMemberCannotDisconnect() throws Exception {
    refuses(FederateIsExecutionMember.class, join("a").rti::disconnect);
  }

  @Check(clause = "4.3")
  void anAmbassadorCanConnectAgainAfterDisconnecting() throws Exception {
    join("stays");
    Federate a = join("a");
    a.resign();
    a.rti.disconnect();
    refuses(NotConnected.class, a.rti::listFederationExecutions);
    a.connect();
    a.join("again");
    assertEquals("a", a.rti.getFederateName(a.handle()));
  }

  @Check(clause = "4.5")
  void aFederationNameIsTakenOnlyOnce() throws Exception {
    Federate a = join("a");
    refuses(FederationExecutionAlreadyExists.class, () -> federation().create(a));
  }

  @Check(rules = "F10", clause = "4.5")
  void theDefaultTimeIsFloat64() throws Exception {
    Federate a = federation().connect("a");
    a.rti.createFederationExecution(
        federation().name, federation().write(FomModule.traffic().switches()));
    a.join("a");
    assertEquals("HLAfloat64Time", a.rti.getTimeFactory().getName());
  }

  @Check(clause = "4.6")
  void aFederationWithMembersCannotBeDestroyed() throws Exception {
    Federate a = join("a");
    refuses(
        FederatesCurrentlyJoined.class, () -> a.rti.destroyFederationExecution(federation().name));
  }

  @Check(clause = "4.6")
  void aDestroyedFederationIsGoneAndItsNameIsFree() throws Exception {
    Federate a = join("a");
    a.resign();
    a.rti.destroyFederationExecution(federation().name);
    refuses(
        FederationExecutionDoesNotExist.class,
        () -> a.rti.destroyFederationExecution(federation().name));
    refuses(FederationExecutionDoesNotExist.class, () -> a.join("a"));
    federation().create(a);
    a.join("a");
  }

  @Check(clause = "4.7")
  void theListOfFederationsNamesEachWithItsTime() throws Exception {
    join("member");
    Federate visitor = federation().connect("visitor");
    visitor.rti.listFederationExecutions();
    Set<Object> listed = visitor.hears(EXECUTIONS).items();
    var expected = new FederationExecutionInformation(federation().name, "HLAinteger64Time");
    assertTrue(listed.contains(expected), "this federation is listed");
  }

  @Check(clause = "4.9")
  void federationsDoNotHearEachOther() throws Exception {
    Federate here = join("here");
    Federate there = anotherFederation(subject()).join("there", "there");
    there.subscribe(SIGNAL);
    there.forget();
    here.publish(SIGNAL);
    here.send(SIGNAL, "private");
    here.forget();
    there.wake();
    there.receivesNothing();
  }
}
