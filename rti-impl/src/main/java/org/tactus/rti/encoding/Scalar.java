package org.tactus.rti.encoding;

import hla.rti1516e.encoding.ByteWrapper;
import hla.rti1516e.encoding.DecoderException;
import hla.rti1516e.encoding.HLAASCIIchar;
import hla.rti1516e.encoding.HLAboolean;
import hla.rti1516e.encoding.HLAbyte;
import hla.rti1516e.encoding.HLAfloat32BE;
import hla.rti1516e.encoding.HLAfloat32LE;
import hla.rti1516e.encoding.HLAfloat64BE;
import hla.rti1516e.encoding.HLAfloat64LE;
import hla.rti1516e.encoding.HLAinteger16BE;
import hla.rti1516e.encoding.HLAinteger16LE;
import hla.rti1516e.encoding.HLAinteger32BE;
import hla.rti1516e.encoding.HLAinteger32LE;
import hla.rti1516e.encoding.HLAinteger64BE;
import hla.rti1516e.encoding.HLAinteger64LE;
import hla.rti1516e.encoding.HLAoctet;
import hla.rti1516e.encoding.HLAoctetPairBE;
import hla.rti1516e.encoding.HLAoctetPairLE;
import hla.rti1516e.encoding.HLAunicodeChar;
import java.nio.ByteOrder;

/** The basic and simple types: one to eight bytes, aligned to their size. */
abstract class Scalar extends Element {
  private final int size;
  private final boolean bigEndian;

  /** The encoded value is the low {@code size} bytes of this. */
  long bits;

  private Scalar(int size, ByteOrder order) {
    this.size = size;
    this.bigEndian = order.equals(ByteOrder.BIG_ENDIAN);
  }

  @Override
  public final int getOctetBoundary() {
    return size;
  }

  @Override
  public final int getEncodedLength() {
    return size;
  }

  @Override
  final void write(ByteWrapper out) {
    int start = out.getPos();
    out.advance(size);
    byte[] bytes = out.array();
    for (int i = 0; i < size; i++) {
      bytes[start + i] = (byte) (bits >>> shift(i));
    }
  }

  @Override
  final void read(ByteWrapper in) throws DecoderException {
    int start = in.getPos();
    in.advance(size);
    byte[] bytes = in.array();
    long value = 0;
    for (int i = 0; i < size; i++) {
      value |= (bytes[start + i] & 0xFFL) << shift(i);
    }
    check(value);
    bits = value;
  }

  /** Refuses a bit pattern that is no value of the type. */
  void check(long value) throws DecoderException {}

  private int shift(int index) {
    return Byte.SIZE * (bigEndian ? size - 1 - index : index);
  }

  abstract static class OfByte extends Scalar {
    OfByte(byte value) {
      super(Byte.BYTES, ByteOrder.BIG_ENDIAN);
      setValue(value);
    }

    public final byte getValue() {
      return (byte) bits;
    }

    public final void setValue(byte value) {
      bits = value;
    }

    @Override
    final Object content() {
      return getValue();
    }
  }

  abstract static class OfShort extends Scalar {
    OfShort(ByteOrder order, short value) {
      super(Short.BYTES, order);
      setValue(value);
    }

    public final short getValue() {
      return (short) bits;
    }

    public final void setValue(short value) {
      bits = value;
    }

    @Override
    final Object content() {
      return getValue();
    }
  }

  abstract static class OfInt extends Scalar {
    OfInt(ByteOrder order, int value) {
      super(Integer.BYTES, order);
      setValue(value);
    }

    public final int getValue() {
      return (int) bits;
    }

    public final void setValue(int value) {
      bits = value;
    }

    @Override
    final Object content() {
      return getValue();
    }
  }

  abstract static class OfLong extends Scalar {
    OfLong(ByteOrder order, long value) {
      super(Long.BYTES, order);
      setValue(value);
    }

    public final long getValue() {
      return bits;
    }

    public final void setValue(long value) {
      bits = value;
    }

    @Override
    final Object content() {
      return getValue();
    }
  }

  abstract static class OfFloat extends Scalar {
    OfFloat(ByteOrder order, float value) {
      super(Float.BYTES, order);
      setValue(value);
    }

    public final float getValue() {
      return Float.intBitsToFloat((int) bits);
    }

    public final void setValue(float value) {
      bits = Float.floatToRawIntBits(value);
    }

    @Override
    final Object content() {
      return getValue();
    }
  }

  abstract static class OfDouble extends Scalar {
    OfDouble(ByteOrder order, double value) {
      super(Double.BYTES, order);
      setValue(value);
    }

    public final double getValue() {
      return Double.longBitsToDouble(bits);
    }

    public final void setValue(double value) {
      bits = Double.doubleToRawLongBits(value);
    }

    @Override
    final Object content() {
      return getValue();
    }
  }

  static final class Truth extends Scalar implements HLAboolean {
    Truth(boolean value) {
      super(Integer.BYTES, ByteOrder.BIG_ENDIAN);
      setValue(value);
    }

    @Override
    public boolean getValue() {
      return bits != 0;
    }

    @Override
    public void setValue(boolean value) {
      bits = value ? 1 : 0;
    }

    @Override
    void check(long value) throws DecoderException {
      if (value > 1) {
        throw new DecoderException("An HLAboolean is 0 or 1, not " + value);
      }
    }

    @Override
    Object content() {
      return getValue();
    }
  }

  static final class AsciiChar extends OfByte implements HLAASCIIchar {
    AsciiChar(byte value) {
      super(value);
    }
  }

  static final class PlainByte extends OfByte implements HLAbyte {
    PlainByte(byte value) {
      super(value);
    }
  }

  static final class Float32Be extends OfFloat implements HLAfloat32BE {
    Float32Be(float value) {
      super(ByteOrder.BIG_ENDIAN, value);
    }
  }

  static final class Float32Le extends OfFloat implements HLAfloat32LE {
    Float32Le(float value) {
      super(ByteOrder.LITTLE_ENDIAN, value);
    }
  }

  static final class Float64Be extends OfDouble implements HLAfloat64BE {
    Float64Be(double value) {
      super(ByteOrder.BIG_ENDIAN, value);
    }
  }

  static final class Float64Le extends OfDouble implements HLAfloat64LE {
    Float64Le(double value) {
      super(ByteOrder.LITTLE_ENDIAN, value);
    }
  }

  static final class Integer16Be extends OfShort implements HLAinteger16BE {
    Integer16Be(short value) {
      super(ByteOrder.BIG_ENDIAN, value);
    }
  }

  static final class Integer16Le extends OfShort implements HLAinteger16LE {
    Integer16Le(short value) {
      super(ByteOrder.LITTLE_ENDIAN, value);
    }
  }

  static final class Integer32Be extends OfInt implements HLAinteger32BE {
    Integer32Be(int value) {
      super(ByteOrder.BIG_ENDIAN, value);
    }
  }

  static final class Integer32Le extends OfInt implements HLAinteger32LE {
    Integer32Le(int value) {
      super(ByteOrder.LITTLE_ENDIAN, value);
    }
  }

  static final class Integer64Be extends OfLong implements HLAinteger64BE {
    Integer64Be(long value) {
      super(ByteOrder.BIG_ENDIAN, value);
    }
  }

  static final class Integer64Le extends OfLong implements HLAinteger64LE {
    Integer64Le(long value) {
      super(ByteOrder.LITTLE_ENDIAN, value);
    }
  }

  static final class Octet extends OfByte implements HLAoctet {
    Octet(byte value) {
      super(value);
    }
  }

  static final class OctetPairBe extends OfShort implements HLAoctetPairBE {
    OctetPairBe(short value) {
      super(ByteOrder.BIG_ENDIAN, value);
    }
  }

  static final class OctetPairLe extends OfShort implements HLAoctetPairLE {
    OctetPairLe(short value) {
      super(ByteOrder.LITTLE_ENDIAN, value);
    }
  }

  static final class UnicodeChar extends OfShort implements HLAunicodeChar {
    UnicodeChar(short value) {
      super(ByteOrder.BIG_ENDIAN, value);
    }
  }
}
