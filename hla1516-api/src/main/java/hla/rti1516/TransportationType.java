package hla.rti1516;

import java.io.Serializable;

/** How a message travels: reliably, by best effort, or as the FDD defines. */
public class TransportationType implements Serializable {
  private static final long serialVersionUID = 1L;

  protected static int _nextToAssign = 1;

  public static final TransportationType HLA_RELIABLE = new TransportationType();
  public static final TransportationType HLA_BEST_EFFORT = new TransportationType();

  protected int _value;

  /** Makes a type with the next unused number. */
  protected TransportationType() {
    _value = takeNumber();
  }

  /** Makes an equal copy. */
  public TransportationType(TransportationType other) {
    _value = other._value;
  }

  private static synchronized int takeNumber() {
    return _nextToAssign++;
  }

  public int encodedLength() {
    return 1;
  }

  public void encode(byte[] buffer, int offset) {
    buffer[offset] = (byte) _value;
  }

  public static TransportationType decode(byte[] buffer, int offset) throws CouldNotDecode {
    if (offset < 0 || offset >= buffer.length || buffer[offset] == 0) {
      throw new CouldNotDecode("No transportation type is at offset " + offset);
    }
    return switch (buffer[offset]) {
      case 1 -> HLA_RELIABLE;
      case 2 -> HLA_BEST_EFFORT;
      default -> {
        TransportationType defined = new TransportationType(HLA_RELIABLE);
        defined._value = Byte.toUnsignedInt(buffer[offset]);
        yield defined;
      }
    };
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof TransportationType that && _value == that._value;
  }

  @Override
  public int hashCode() {
    return _value;
  }

  @Override
  public String toString() {
    return "TransportationType(" + _value + ")";
  }
}
