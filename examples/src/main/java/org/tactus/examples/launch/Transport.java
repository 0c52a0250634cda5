package org.tactus.examples.launch;

import java.util.Locale;

/** The values of the RTI's {@code transport} setting that work between processes. */
public enum Transport {
  AUTO,
  UDP,
  IPC;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
