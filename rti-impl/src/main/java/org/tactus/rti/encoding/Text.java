package org.tactus.rti.encoding;

import hla.rti1516e.encoding.ByteWrapper;
import hla.rti1516e.encoding.DecoderException;
import hla.rti1516e.encoding.EncoderException;
import hla.rti1516e.encoding.HLAASCIIstring;
import hla.rti1516e.encoding.HLAunicodeString;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** A string: a count of code units, then the units, with no terminator (4.13.6). */
abstract class Text extends Element {
  private final int unitLength;
  private String value;

  private Text(int unitLength, @Nullable String value) {
    this.unitLength = unitLength;
    this.value = value == null ? "" : value;
  }

  public final String getValue() {
    return value;
  }

  public final void setValue(@Nullable String value) {
    this.value = value == null ? "" : value;
  }

  @Override
  public final int getOctetBoundary() {
    return Integer.BYTES;
  }

  @Override
  public final int getEncodedLength() {
    return Integer.BYTES + unitLength * value.length();
  }

  @Override
  final void write(ByteWrapper out) {
    out.putInt(value.length());
    int start = out.getPos();
    out.advance(unitLength * value.length());
    writeUnits(value, out.array(), start);
  }

  @Override
  final void read(ByteWrapper in) throws DecoderException {
    int count = readCount(in, unitLength);
    value = readUnits(in.array(), in.getPos(), count);
    in.advance(unitLength * count);
  }

  abstract void writeUnits(String text, byte[] bytes, int start);

  abstract String readUnits(byte[] bytes, int start, int count);

  @Override
  final Object content() {
    return value;
  }

  /**
   * Federates put Latin-1 in these, so all eight bits pass; a wider character would be lost and is
   * refused.
   */
  static final class Ascii extends Text implements HLAASCIIstring {
    Ascii(@Nullable String value) {
      super(1, value);
    }

    @Override
    void writeUnits(String text, byte[] bytes, int start) {
      for (int i = 0; i < text.length(); i++) {
        char unit = text.charAt(i);
        if (unit > 0xFF) {
          throw new EncoderException(
              "An HLAASCIIstring cannot hold U+%04X, at index %d; use HLAunicodeString"
                  .formatted(text.codePointAt(i), i));
        }
        bytes[start + i] = (byte) unit;
      }
    }

    @Override
    String readUnits(byte[] bytes, int start, int count) {
      return new String(bytes, start, count, StandardCharsets.ISO_8859_1);
    }
  }

  /** Copies UTF-16 units as they are; a charset would replace unpaired surrogates. */
  static final class Unicode extends Text implements HLAunicodeString {
    Unicode(@Nullable String value) {
      super(Character.BYTES, value);
    }

    @Override
    void writeUnits(String text, byte[] bytes, int start) {
      for (int i = 0; i < text.length(); i++) {
        char unit = text.charAt(i);
        bytes[start + 2 * i] = (byte) (unit >>> Byte.SIZE);
        bytes[start + 2 * i + 1] = (byte) unit;
      }
    }

    @Override
    String readUnits(byte[] bytes, int start, int count) {
      char[] units = new char[count];
      for (int i = 0; i < count; i++) {
        units[i] = (char) ((bytes[start + 2 * i] << Byte.SIZE) | (bytes[start + 2 * i + 1] & 0xFF));
      }
      return new String(units);
    }
  }
}
