package org.tactus.conformance.runner;

import static org.tactus.conformance.fixture.Basis.REQUIRED;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Map;
import java.util.Optional;
import org.tactus.conformance.broken.Fault;
import org.tactus.conformance.broken.Faults;
import org.tactus.conformance.catalog.Case;
import org.tactus.conformance.fixture.Subject;
import org.tactus.conformance.report.Outcome;
import org.tactus.conformance.report.Result;

/** Shows that the suite can fail: each broken wrapper has to fail a check that the RTI passes. */
final class SelfTest {
  /**
   * A wrapper that loses a callback costs this much waiting after the markers. The unbroken RTI has
   * to pass with the same patience, so slowness does not count as a catch.
   */
  private static final String PATIENCE_MILLIS = "100";

  private SelfTest() {}

  /** Tries every wrapper, and returns whether all were caught. */
  static boolean run(Isolation isolation, PrintWriter out)
      throws IOException, InterruptedException {
    int caught = 0;
    for (Fault fault : Faults.ALL) {
      Optional<Result> catcher = findCatcher(isolation, fault);
      out.println(
          catcher
              .map(
                  result ->
                      "caught  "
                          + fault.name()
                          + ": "
                          + result.source().id()
                          + "\n          "
                          + result.verdict().message())
              .orElse("MISSED  " + fault.name() + " (rule " + fault.rule() + ")"));
      caught += catcher.isPresent() ? 1 : 0;
    }
    out.println(caught + " of " + Faults.ALL.size() + " broken wrappers were caught");
    return caught == Faults.ALL.size();
  }

  private static Optional<Result> findCatcher(Isolation isolation, Fault fault)
      throws IOException, InterruptedException {
    for (Case source : Case.ALL) {
      if (source.basis() == REQUIRED
          && source.rules().contains(fault.rule())
          && isolation.run(source, Map.of(Subject.PATIENCE_MILLIS, PATIENCE_MILLIS)).outcome()
              == Outcome.PASSED) {
        Result broken =
            isolation.run(
                source,
                Map.of(Subject.PATIENCE_MILLIS, PATIENCE_MILLIS, Subject.FAULT, fault.name()));
        if (broken.outcome() == Outcome.FAILED) {
          return Optional.of(broken);
        }
      }
    }
    return Optional.empty();
  }
}
