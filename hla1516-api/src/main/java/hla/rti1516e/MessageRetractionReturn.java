package hla.rti1516e;

import java.io.Serializable;

/** The result of a send with a time: a handle, if the message went in timestamp order. */
public final class MessageRetractionReturn implements Serializable {
  private static final long serialVersionUID = 1L;

  public final boolean retractionHandleIsValid;
  public final MessageRetractionHandle handle;

  public MessageRetractionReturn(boolean rhiv, MessageRetractionHandle mrh) {
    retractionHandleIsValid = rhiv;
    handle = mrh;
  }
}
