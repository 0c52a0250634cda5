package hla.rti1516;

/** The logical time is not valid. */
public final class InvalidLogicalTime extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InvalidLogicalTime(String msg) {
    super(msg);
  }
}
