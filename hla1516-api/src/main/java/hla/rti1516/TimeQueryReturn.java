package hla.rti1516;

import java.io.Serializable;
import java.util.Objects;

/** A time that may be undefined. */
public final class TimeQueryReturn implements Serializable {
  private static final long serialVersionUID = 1L;

  public boolean timeIsValid;
  public LogicalTime time;

  public TimeQueryReturn(boolean timeIsValid, LogicalTime time) {
    this.timeIsValid = timeIsValid;
    this.time = time;
  }

  /** All undefined times are equal. */
  @Override
  public boolean equals(Object other) {
    return other instanceof TimeQueryReturn that
        && timeIsValid == that.timeIsValid
        && (!timeIsValid || Objects.equals(time, that.time));
  }

  @Override
  public int hashCode() {
    return timeIsValid ? Objects.hashCode(time) : 0;
  }

  @Override
  public String toString() {
    return timeIsValid ? String.valueOf(time) : "undefined";
  }
}
