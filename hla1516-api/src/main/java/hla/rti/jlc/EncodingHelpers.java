package hla.rti.jlc;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/**
 * Turns values into bytes and back: numbers are big-endian, a boolean is one byte, and a string is
 * UTF-8 with a zero after it.
 */
public class EncodingHelpers {
  public EncodingHelpers() {}

  public static byte[] encodeBoolean(boolean value) {
    byte[] buffer = new byte[1];
    encodeBoolean(value, buffer, 0);
    return buffer;
  }

  public static void encodeBoolean(boolean value, byte[] buffer, int offset) {
    buffer[offset] = (byte) (value ? 1 : 0);
  }

  public static boolean decodeBoolean(byte[] buffer) {
    return decodeBoolean(buffer, 0);
  }

  public static boolean decodeBoolean(byte[] buffer, int offset) {
    return buffer[offset] != 0;
  }

  public static byte[] encodeByte(int value) {
    byte[] buffer = new byte[Byte.BYTES];
    encodeByte(value, buffer, 0);
    return buffer;
  }

  public static void encodeByte(int value, byte[] buffer, int offset) {
    buffer[offset] = (byte) value;
  }

  public static byte decodeByte(byte[] buffer) {
    return decodeByte(buffer, 0);
  }

  public static byte decodeByte(byte[] buffer, int offset) {
    return buffer[offset];
  }

  public static byte[] encodeChar(char value) {
    byte[] buffer = new byte[Character.BYTES];
    encodeChar(value, buffer, 0);
    return buffer;
  }

  public static void encodeChar(char value, byte[] buffer, int offset) {
    ByteBuffer.wrap(buffer).putChar(offset, value);
  }

  public static char decodeChar(byte[] buffer) {
    return decodeChar(buffer, 0);
  }

  public static char decodeChar(byte[] buffer, int offset) {
    return ByteBuffer.wrap(buffer).getChar(offset);
  }

  public static byte[] encodeShort(short value) {
    byte[] buffer = new byte[Short.BYTES];
    encodeShort(value, buffer, 0);
    return buffer;
  }

  public static void encodeShort(short value, byte[] buffer, int offset) {
    ByteBuffer.wrap(buffer).putShort(offset, value);
  }

  public static short decodeShort(byte[] buffer) {
    return decodeShort(buffer, 0);
  }

  public static short decodeShort(byte[] buffer, int offset) {
    return ByteBuffer.wrap(buffer).getShort(offset);
  }

  public static byte[] encodeInt(int value) {
    byte[] buffer = new byte[Integer.BYTES];
    encodeInt(value, buffer, 0);
    return buffer;
  }

  public static void encodeInt(int value, byte[] buffer, int offset) {
    ByteBuffer.wrap(buffer).putInt(offset, value);
  }

  public static int decodeInt(byte[] buffer) {
    return decodeInt(buffer, 0);
  }

  public static int decodeInt(byte[] buffer, int offset) {
    return ByteBuffer.wrap(buffer).getInt(offset);
  }

  public static byte[] encodeLong(long value) {
    byte[] buffer = new byte[Long.BYTES];
    encodeLong(value, buffer, 0);
    return buffer;
  }

  public static void encodeLong(long value, byte[] buffer, int offset) {
    ByteBuffer.wrap(buffer).putLong(offset, value);
  }

  public static long decodeLong(byte[] buffer) {
    return decodeLong(buffer, 0);
  }

  public static long decodeLong(byte[] buffer, int offset) {
    return ByteBuffer.wrap(buffer).getLong(offset);
  }

  public static byte[] encodeFloat(float value) {
    byte[] buffer = new byte[Float.BYTES];
    encodeFloat(value, buffer, 0);
    return buffer;
  }

  public static void encodeFloat(float value, byte[] buffer, int offset) {
    ByteBuffer.wrap(buffer).putFloat(offset, value);
  }

  public static float decodeFloat(byte[] buffer) {
    return decodeFloat(buffer, 0);
  }

  public static float decodeFloat(byte[] buffer, int offset) {
    return ByteBuffer.wrap(buffer).getFloat(offset);
  }

  public static byte[] encodeDouble(double value) {
    byte[] buffer = new byte[Double.BYTES];
    encodeDouble(value, buffer, 0);
    return buffer;
  }

  public static void encodeDouble(double value, byte[] buffer, int offset) {
    ByteBuffer.wrap(buffer).putDouble(offset, value);
  }

  public static double decodeDouble(byte[] buffer) {
    return decodeDouble(buffer, 0);
  }

  public static double decodeDouble(byte[] buffer, int offset) {
    return ByteBuffer.wrap(buffer).getDouble(offset);
  }

  public static byte[] encodeString(String str) {
    return (str + '\0').getBytes(StandardCharsets.UTF_8);
  }

  /** Reads up to the first zero, or to the end if there is none. */
  public static String decodeString(byte[] buffer) {
    int length = 0;
    while (length < buffer.length && buffer[length] != 0) {
      length++;
    }
    return new String(buffer, 0, length, StandardCharsets.UTF_8);
  }
}
