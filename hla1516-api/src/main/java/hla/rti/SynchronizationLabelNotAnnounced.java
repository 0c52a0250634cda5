package hla.rti;

/** The synchronization label is not announced. */
public class SynchronizationLabelNotAnnounced extends RTIexception {
  private static final long serialVersionUID = 1L;

  public SynchronizationLabelNotAnnounced(String reason) {
    super(reason);
  }

  public SynchronizationLabelNotAnnounced(String reason, int serial) {
    super(reason, serial);
  }
}
