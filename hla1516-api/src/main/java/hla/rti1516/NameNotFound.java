package hla.rti1516;

/** Nothing of that kind has the name. */
public final class NameNotFound extends RTIexception {
  private static final long serialVersionUID = 1L;

  public NameNotFound(String msg) {
    super(msg);
  }
}
