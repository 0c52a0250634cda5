package org.tactus.conformance.suite.mom;

import static java.nio.charset.StandardCharsets.UTF_16BE;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes and reads the MIM's datatypes without the RTI's encoders, which have their own checks. */
final class MomCodec {
  private MomCodec() {}

  /**
   * Encodes a number, truth value, text, time, handle, list of handles, or passes bytes through.
   */
  static byte[] encode(Object value) throws Exception {
    if (value instanceof byte[] bytes) {
      return bytes;
    }
    if (value instanceof Boolean flag) {
      return encode(flag ? 1 : 0);
    }
    if (value instanceof Integer number) {
      return ByteBuffer.allocate(4).putInt(number).array();
    }
    if (value instanceof Long time) {
      return ByteBuffer.allocate(12).putInt(8).putLong(time).array();
    }
    if (value instanceof String text) {
      return counted(text.length(), text.getBytes(UTF_16BE));
    }
    if (value instanceof Collection<?> handles) {
      var out = new ByteArrayOutputStream();
      for (Object handle : handles) {
        out.write(new byte[-out.size() & 3]);
        out.write(encode(handle));
      }
      return counted(handles.size(), out.toByteArray());
    }
    return handle(value);
  }

  /** The standard leaves open whether a handle's own encoding includes the count of HLAhandle. */
  private static byte[] handle(Object handle) throws ReflectiveOperationException {
    Class<?> type =
        Stream.of(
                FederateHandle.class,
                ObjectClassHandle.class,
                AttributeHandle.class,
                InteractionClassHandle.class,
                ObjectInstanceHandle.class)
            .filter(candidate -> candidate.isInstance(handle))
            .findFirst()
            .orElseThrow();
    byte[] bytes = new byte[(int) type.getMethod("encodedLength").invoke(handle)];
    type.getMethod("encode", byte[].class, int.class).invoke(handle, bytes, 0);
    boolean hasCount = bytes.length > 4 && ByteBuffer.wrap(bytes).getInt() == bytes.length - 4;
    return hasCount ? bytes : counted(bytes.length, bytes);
  }

  private static byte[] counted(int count, byte[] content) {
    return ByteBuffer.allocate(4 + content.length).putInt(count).put(content).array();
  }

  /** The form in which handles are compared. */
  static String hex(Object value) throws Exception {
    return HexFormat.of().formatHex(encode(value));
  }

  static int number(ByteBuffer in) {
    return in.position(in.position() + (-in.position() & 3)).getInt();
  }

  static String text(ByteBuffer in) {
    char[] characters = new char[number(in)];
    for (int i = 0; i < characters.length; i++) {
      characters[i] = in.getChar();
    }
    return new String(characters);
  }

  /** Reads a handle in the form of {@link #hex}. */
  static String handleHex(ByteBuffer in) {
    byte[] content = new byte[number(in)];
    in.get(content);
    return HexFormat.of().formatHex(counted(content.length, content));
  }

  static <T> List<T> list(ByteBuffer in, Function<ByteBuffer, T> element) {
    return IntStream.range(0, number(in)).mapToObj(i -> element.apply(in)).toList();
  }
}
