package hla.rti1516e;

import java.io.Serializable;
import java.util.Objects;

/** A time that may be undefined. */
@SuppressWarnings("rawtypes") // The standard fixes these signatures.
public final class TimeQueryReturn implements Serializable {
  private static final long serialVersionUID = 1L;

  public final boolean timeIsValid;
  public final LogicalTime time;

  public TimeQueryReturn(boolean tiv, LogicalTime lt) {
    timeIsValid = tiv;
    time = lt;
  }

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
    return timeIsValid + " " + time;
  }
}
