package org.tactus.conformance.report;

/**
 * What became of one case.
 *
 * @param outcome how it ended
 * @param message what went wrong, or nothing
 * @param expected what the check expects
 * @param actual what the RTI did
 * @param detail the stack trace, and what the RTI printed
 */
public record Verdict(
    Outcome outcome, String message, String expected, String actual, String detail) {
  /** A pass. */
  public static final Verdict PASS = new Verdict(Outcome.PASSED, "", "", "", "");

  /** Adds text to the detail. */
  public Verdict plus(String text) {
    return new Verdict(outcome, message, expected, actual, detail + text);
  }
}
