package hla.rti1516;

/** The name is empty or starts with "HLA", which the RTI keeps for itself. */
public final class IllegalName extends RTIexception {
  private static final long serialVersionUID = 1L;

  public IllegalName(String msg) {
    super(msg);
  }
}
