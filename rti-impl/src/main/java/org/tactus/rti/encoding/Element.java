package org.tactus.rti.encoding;

import hla.rti1516e.encoding.ByteWrapper;
import hla.rti1516e.encoding.DataElement;
import hla.rti1516e.encoding.DecoderException;
import hla.rti1516e.encoding.EncoderException;
import org.jspecify.annotations.Nullable;

/**
 * What all data elements share. An element pads up to its own boundary before it starts and never
 * after it ends (4.13.9); its length excludes that padding.
 */
abstract class Element implements DataElement {
  /** Writes the value; the cursor is on this element's boundary. */
  abstract void write(ByteWrapper out);

  /** Reads the value; the cursor is on this element's boundary. */
  abstract void read(ByteWrapper in) throws DecoderException;

  /** Returns what the element holds, for equality and display. */
  abstract Object content();

  @Override
  public final void encode(ByteWrapper out) {
    try {
      Padding.write(out, getOctetBoundary());
      write(out);
    } catch (ArrayIndexOutOfBoundsException e) {
      throw new EncoderException("No room for " + typeName() + ": " + e.getMessage(), e);
    }
  }

  @Override
  public final byte[] toByteArray() {
    ByteWrapper out = new ByteWrapper(getEncodedLength());
    write(out);
    return out.array();
  }

  @Override
  public final void decode(ByteWrapper in) throws DecoderException {
    try {
      in.align(getOctetBoundary());
      read(in);
    } catch (ArrayIndexOutOfBoundsException e) {
      throw new DecoderException("The bytes end inside " + typeName() + ": " + e.getMessage(), e);
    }
  }

  @Override
  public final void decode(byte @Nullable [] bytes) throws DecoderException {
    if (bytes == null) {
      throw new DecoderException(typeName() + " cannot be decoded from null");
    }
    decode(new ByteWrapper(bytes));
  }

  /**
   * Reads a count of items, and checks that the bytes left can hold that many before anything is
   * allocated.
   */
  final int readCount(ByteWrapper in, int leastItemLength) throws DecoderException {
    int count = in.getInt();
    if (count < 0 || count > in.remaining() / leastItemLength) {
      throw new DecoderException(
          "%s claims %d elements, but only %d bytes follow"
              .formatted(typeName(), count, in.remaining()));
    }
    return count;
  }

  /** Each element implements the one interface that the standard names for its type. */
  private String typeName() {
    return getClass().getInterfaces()[0].getSimpleName();
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Element that
        && getClass() == that.getClass()
        && content().equals(that.content());
  }

  @Override
  public final int hashCode() {
    return content().hashCode();
  }

  @Override
  public String toString() {
    return typeName() + "<" + content() + ">";
  }
}
