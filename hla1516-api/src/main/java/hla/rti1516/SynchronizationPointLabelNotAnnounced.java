package hla.rti1516;

/** The synchronization point label is not announced. */
public final class SynchronizationPointLabelNotAnnounced extends RTIexception {
  private static final long serialVersionUID = 1L;

  public SynchronizationPointLabelNotAnnounced(String msg) {
    super(msg);
  }
}
