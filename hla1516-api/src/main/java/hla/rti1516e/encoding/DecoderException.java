package hla.rti1516e.encoding;

/** The bytes are not an encoding of the element. */
public class DecoderException extends Exception {
  private static final long serialVersionUID = 1L;

  public DecoderException(String message) {
    super(message);
  }

  public DecoderException(String message, Throwable cause) {
    super(message, cause);
  }
}
