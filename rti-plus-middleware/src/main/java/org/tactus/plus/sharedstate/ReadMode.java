package org.tactus.plus.sharedstate;

import java.util.Arrays;

/** How a federate reads shared attributes. Every mode returns the same values. */
public enum ReadMode {
  /** Requests and answers travel in timestamp order, at zero lookahead. The baseline. */
  PULL_TSO("pullTSO"),
  /** Each read is a request in receive order, which the owner answers from its history list. */
  PULL_RO("pullRO"),
  /** The owner sends its writes, and the reader answers from its future list. */
  PUSH_RO("pushRO"),
  /** Pushes or pulls each instance attribute, by its ratio of reads to writes. */
  ADAPTIVE("adaptive");

  private final String setting;

  ReadMode(String setting) {
    this.setting = setting;
  }

  /** Returns the mode with this name in the settings, in any case. */
  public static ReadMode named(String name) {
    for (ReadMode mode : values()) {
      if (mode.setting.equalsIgnoreCase(name.strip())) {
        return mode;
      }
    }
    throw new IllegalArgumentException(
        "There is no mode '" + name + "'; give one of " + Arrays.toString(values()));
  }

  boolean keepsFutureLists() {
    return this == PUSH_RO || this == ADAPTIVE;
  }

  /** Returns the name in the settings, such as {@code pushRO}. */
  @Override
  public String toString() {
    return setting;
  }
}
