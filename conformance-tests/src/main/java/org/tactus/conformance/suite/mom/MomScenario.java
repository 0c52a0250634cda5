package org.tactus.conformance.suite.mom;

import org.junit.jupiter.api.BeforeEach;
import org.tactus.conformance.fixture.Federate;
import org.tactus.conformance.fixture.Scenario;

/** A manager, and a worker that it looks at. */
abstract class MomScenario extends Scenario {
  Manager manager;
  Federate boss;
  Federate worker;

  @BeforeEach
  final void aManagerAndAWorker() {
    boss = join("boss");
    manager = new Manager(boss);
    worker = federation().join("worker", "labour");
  }
}
