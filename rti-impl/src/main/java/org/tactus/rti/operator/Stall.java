package org.tactus.rti.operator;

import java.util.List;

/**
 * One wait, in words.
 *
 * @param stuck false if it has begun or moved since the earlier snapshot
 * @param culprits the names of those who can end it
 */
public record Stall(
    Kind kind,
    boolean stuck,
    List<String> waiters,
    List<String> culprits,
    String explanation,
    String cure) {

  /** The five things that a federate can wait for. */
  public enum Kind {
    TIME("time"),
    SYNCHRONIZATION("synchronization"),
    SAVE("save"),
    OWNERSHIP("ownership"),
    BACK_PRESSURE("back-pressure");

    final String label;

    Kind(String label) {
      this.label = label;
    }
  }
}
