package org.tactus.rti.recording;

/** A recording cannot be made, read or played. The message says why, and what to do. */
public final class RecordingException extends Exception {
  private static final long serialVersionUID = 1;

  RecordingException(String message) {
    super(message);
  }

  RecordingException(String message, Throwable cause) {
    super(message, cause);
  }

  /** Wraps an exception of the RTI or the file system, whose class is often half of its message. */
  static RecordingException of(String doing, Exception cause) {
    return new RecordingException(
        doing + ": " + cause.getClass().getSimpleName() + ": " + cause.getMessage(), cause);
  }
}
