package hla.rti1516;

/** The specified save label does not exist. */
public final class SpecifiedSaveLabelDoesNotExist extends RTIexception {
  private static final long serialVersionUID = 1L;

  public SpecifiedSaveLabelDoesNotExist(String msg) {
    super(msg);
  }
}
