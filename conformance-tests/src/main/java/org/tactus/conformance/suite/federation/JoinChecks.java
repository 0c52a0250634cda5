package org.tactus.conformance.suite.federation;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.tactus.conformance.fixture.Interaction.EVENT;
import static org.tactus.conformance.fixture.Interaction.SIGNAL;

import hla.rti1516e.FederateHandle;
import hla.rti1516e.exceptions.FederateAlreadyExecutionMember;
import hla.rti1516e.exceptions.FederateNameAlreadyInUse;
import hla.rti1516e.exceptions.FederateNotExecutionMember;
import hla.rti1516e.exceptions.InteractionClassNotPublished;
import hla.rti1516e.exceptions.TimeRegulationIsNotEnabled;
import java.net.URL;
import org.tactus.conformance.fixture.Check;
import org.tactus.conformance.fixture.Federate;
import org.tactus.conformance.fixture.FomModule;
import org.tactus.conformance.fixture.Scenario;
import org.tactus.conformance.fixture.ServiceSweep;

final class JoinChecks extends Scenario {

  @Check(clause = "4.9")
  void aMemberCannotJoinAgain() throws Exception {
    Federate a = join("a");
    refuses(
        FederateAlreadyExecutionMember.class,
        () -> a.rti.joinFederationExecution("other", "type", federation().name));
  }

  @Check(clause = "4.9", models = HLA_EVOKED)
  void everyServiceThatNeedsMembershipSaysSo() throws Exception {
    new ServiceSweep(join("a"))
        .expect(FederateNotExecutionMember.class, federation().connect("b").rti);
  }

  @Check(clause = "4.10", models = HLA_EVOKED)
  void aResignedFederateIsNoMember() throws Exception {
    Federate a = join("a");
    var sweep = new ServiceSweep(a);
    a.resign();
    sweep.expect(FederateNotExecutionMember.class);
  }

  @Check(rules = "F9", clause = "4.9")
  void aNameIsUniqueOnlyAmongCurrentMembers() throws Exception {
    join("stays");
    Federate first = join("twin");
    Federate second = federation().connect("twin");
    refuses(FederateNameAlreadyInUse.class, () -> second.join("type"));
    first.resign();
    second.join("type");
    assertNotEquals(first.handle(), second.handle(), "a handle is never given out twice");
  }

  @Check(rules = "F9", clause = "4.9")
  void namelessFederatesGetDistinctNames() throws Exception {
    Federate named = join("named");
    FederateHandle first =
        federation().connect("first").rti.joinFederationExecution("type", federation().name);
    URL[] modules = {federation().write(FomModule.traffic())};
    FederateHandle second =
        federation()
            .connect("second")
            .rti
            .joinFederationExecution("type", federation().name, modules);
    assertNotEquals(named.rti.getFederateName(first), named.rti.getFederateName(second));
    assertEquals(first, named.rti.getFederateHandle(named.rti.getFederateName(first)));
  }

  @Check(clause = "4.9")
  void aFederateThatRejoinsStartsAfresh() throws Exception {
    Federate sender = join("sender");
    Federate a = join("a");
    a.subscribe(SIGNAL);
    a.publish(EVENT);
    a.regulate(1);
    a.resign();
    a.join("again");
    sender.publish(SIGNAL);
    sender.send(SIGNAL, "unwanted");
    a.receivesNothing();
    refuses(InteractionClassNotPublished.class, () -> a.send(EVENT, NO_TAG));
    refuses(TimeRegulationIsNotEnabled.class, a::lookahead);
  }
}
