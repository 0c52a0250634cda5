package org.tactus.plus.sharedstate;

/** What a read finds. */
sealed interface Outcome permits Write, Outcome.Failed {
  /** No value, and why. */
  record Failed(ReadFailure.Reason reason) implements Outcome {}
}
