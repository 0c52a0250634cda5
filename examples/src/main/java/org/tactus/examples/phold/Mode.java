package org.tactus.examples.phold;

import java.util.Locale;

/** Whether the federates have a rollback manager. */
enum Mode {
  CONSERVATIVE,
  OPTIMISTIC;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
