package hla.rti;

/** The specified save label does not exist. */
public class SpecifiedSaveLabelDoesNotExist extends RTIexception {
  private static final long serialVersionUID = 1L;

  public SpecifiedSaveLabelDoesNotExist(String reason) {
    super(reason);
  }

  public SpecifiedSaveLabelDoesNotExist(String reason, int serial) {
    super(reason, serial);
  }
}
