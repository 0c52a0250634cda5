package hla.rti1516e;

import java.io.Serializable;

/** The standard's message retraction return. */
public final class MessageRetractionReturn implements Serializable {
  private static final long serialVersionUID = 1L;

  public final boolean retractionHandleIsValid;
  public final MessageRetractionHandle handle;

  public MessageRetractionReturn(boolean rhiv, MessageRetractionHandle mrh) {
    retractionHandleIsValid = rhiv;
    handle = mrh;
  }
}
