package org.tactus.conformance.suite.time;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.tactus.conformance.fixture.Kind.CONSTRAINED;
import static org.tactus.conformance.fixture.Kind.REGULATING;

import org.tactus.conformance.fixture.Check;
import org.tactus.conformance.fixture.Federate;
import org.tactus.conformance.fixture.Scenario;

/** The steps that the other checks of time take as their set-up. */
final class EnablingChecks extends Scenario {
  @Check(clause = "8.2")
  void theFirstRegulatorStartsAtTheInitialTimeWithItsLookahead() throws Exception {
    Federate a = join("a");
    a.rti.enableTimeRegulation(a.interval(3));
    a.hears(REGULATING, 0);
    assertEquals(3, a.lookahead());
  }

  @Check(rules = "T23", clause = "8.5")
  void withoutRegulatorsAFederateIsConstrainedAtOnceAtItsOwnTime() throws Exception {
    Federate a = join("a");
    a.advanceTo(7);
    a.rti.enableTimeConstrained();
    a.hears(CONSTRAINED, 7);
  }
}
