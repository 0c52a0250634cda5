package org.tactus.fom.model;

import org.jspecify.annotations.Nullable;
import org.tactus.fom.omt.Origin;

/** A module that cannot be used. The message names the file, the line and the cause. */
public final class FomException extends Exception {
  private static final long serialVersionUID = 1;

  /** The stage that failed. The standard has an exception for each. */
  public enum Kind {
    CANNOT_OPEN,
    UNREADABLE,
    INCONSISTENT
  }

  private final Kind kind;

  public FomException(Kind kind, String message) {
    this(kind, message, null);
  }

  public FomException(Kind kind, String message, @Nullable Throwable cause) {
    super(message, cause);
    this.kind = kind;
  }

  /** Returns the exception for a fault at a place in a file. */
  public static FomException unreadable(Origin origin, String cause) {
    return new FomException(Kind.UNREADABLE, origin + ": " + cause);
  }

  public Kind kind() {
    return kind;
  }
}
