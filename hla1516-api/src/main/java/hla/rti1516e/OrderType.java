package hla.rti1516e;

import hla.rti1516e.exceptions.CouldNotDecode;

/** Whether a message is delivered as it arrives or by its timestamp. */
public enum OrderType {
  RECEIVE,
  TIMESTAMP;

  /** Returns the number of bytes that {@link #encode} writes. */
  public int encodedLength() {
    return 1;
  }

  /** Writes one byte: 1 for receive order, 2 for timestamp order. */
  public void encode(byte[] buffer, int offset) {
    buffer[offset] = (byte) (this == RECEIVE ? 1 : 2);
  }

  /** Reads what {@link #encode} wrote. */
  public static OrderType decode(byte[] buffer, int offset) throws CouldNotDecode {
    if (offset < 0 || offset >= buffer.length) {
      throw new CouldNotDecode(
          "No order type at offset " + offset + " of " + buffer.length + " bytes");
    }
    return switch (buffer[offset]) {
      case 1 -> RECEIVE;
      case 2 -> TIMESTAMP;
      default -> throw new CouldNotDecode("An order type is 1 or 2, not " + buffer[offset]);
    };
  }
}
