package org.tactus.fom.omt;

/** A row of a table. */
public interface Entry {
  /** Returns the name that identifies the row within its table. */
  String name();

  /** Returns where the row was written. */
  Origin origin();
}
