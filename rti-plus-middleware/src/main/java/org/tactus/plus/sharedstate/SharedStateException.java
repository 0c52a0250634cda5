package org.tactus.plus.sharedstate;

import hla.rti1516e.exceptions.RTIinternalError;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A fault in the use of shared state. It is an RTIinternalError, as every service declares that.
 */
public final class SharedStateException extends RTIinternalError {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable ReadFailure failure;

  /** A refused call or setting. */
  public SharedStateException(String message) {
    super(message);
    failure = null;
  }

  SharedStateException(String message, Throwable cause) {
    super(message + ": " + cause.getMessage(), cause);
    failure = null;
  }

  SharedStateException(ReadFailure failure) {
    super(failure.message());
    this.failure = failure;
  }

  /** Returns the read that failed, if that is the fault. */
  public Optional<ReadFailure> readFailure() {
    return Optional.ofNullable(failure);
  }
}
