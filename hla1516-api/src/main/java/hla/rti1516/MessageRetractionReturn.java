package hla.rti1516;

import java.io.Serializable;

/** The result of a send with a time: a handle, if the message went in timestamp order. */
public final class MessageRetractionReturn implements Serializable {
  private static final long serialVersionUID = 1L;

  public boolean retractionHandleIsValid;
  public MessageRetractionHandle handle;

  public MessageRetractionReturn(boolean retractionHandleIsValid, MessageRetractionHandle handle) {
    this.retractionHandleIsValid = retractionHandleIsValid;
    this.handle = handle;
  }
}
