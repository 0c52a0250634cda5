package hla.rti1516;

import java.io.Serializable;

/** Whether a message is delivered as it arrives or by its timestamp. */
public final class OrderType implements Serializable {
  private static final long serialVersionUID = 1L;

  public static final OrderType RECEIVE = new OrderType("RECEIVE");
  public static final OrderType TIMESTAMP = new OrderType("TIMESTAMP");

  private final String name;

  private OrderType(String name) {
    this.name = name;
  }

  /** Makes an equal copy. */
  public OrderType(OrderType other) {
    this(other.name);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof OrderType that && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }

  public int encodedLength() {
    return 1;
  }

  public void encode(byte[] buffer, int offset) {
    buffer[offset] = (byte) (equals(RECEIVE) ? 1 : 2);
  }

  public static OrderType decode(byte[] buffer, int offset) throws CouldNotDecode {
    if (offset < 0 || offset >= buffer.length || buffer[offset] < 1 || buffer[offset] > 2) {
      throw new CouldNotDecode("No order type, 1 or 2, is at offset " + offset);
    }
    return buffer[offset] == 1 ? RECEIVE : TIMESTAMP;
  }
}
