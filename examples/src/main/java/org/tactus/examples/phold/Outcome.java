package org.tactus.examples.phold;

/** How many events a partition has handled, and a hash of its state that any difference changes. */
public record Outcome(long events, long digest) {
  @Override
  public String toString() {
    return "%d events, digest %016x".formatted(events, digest);
  }
}
