package org.tactus.conformance.report;

import static org.tactus.conformance.fixture.Basis.REQUIRED;

import java.time.Duration;
import org.tactus.conformance.catalog.Case;

/**
 * A case that was run.
 *
 * @param source the case
 * @param verdict what became of it, whatever its basis
 * @param duration how long it took
 */
public record Result(Case source, Verdict verdict, Duration duration) {
  /** The outcome that counts: what the standard does not demand cannot fail. */
  public Outcome outcome() {
    Outcome raw = verdict.outcome();
    return source.basis() != REQUIRED && raw.isFailure() ? Outcome.DIFFERS : raw;
  }
}
