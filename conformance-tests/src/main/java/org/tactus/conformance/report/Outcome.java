package org.tactus.conformance.report;

/** How a case ended. */
public enum Outcome {
  /** The RTI did what the check expects. */
  PASSED("passed"),
  /** The RTI broke a rule of the standard. */
  FAILED("failed"),
  /** The case did not end in time, and its process was killed. */
  HUNG("hung"),
  /** The process of the case ended under it. */
  CRASHED("crashed"),
  /** The RTI failed before the check reached its point. */
  SET_UP_FAILED("set-up failed"),
  /** The RTI does otherwise where the standard leaves room. It is no failure. */
  DIFFERS("differs where unclear"),
  /** The case cannot be staged with the settings given. */
  SKIPPED("skipped");

  private final String words;

  Outcome(String words) {
    this.words = words;
  }

  /** Whether it shows that the RTI does not conform. */
  public boolean isFailure() {
    return this == FAILED || this == HUNG || this == CRASHED;
  }

  @Override
  public String toString() {
    return words;
  }
}
