package org.tactus.fom.value;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.StringJoiner;
import org.tactus.fom.omt.DataType;

/** Walks one value by the encodings of 1516.2-2010, and by the RPR FOM's array encodings. */
final class ValueReader {
  private final Layouts layouts;
  private final byte[] bytes;
  private int position;
  // Types of size zero consume no bytes, so the bytes alone would not bound the work.
  private long stepsLeft;

  ValueReader(Layouts layouts, byte[] bytes) {
    this.layouts = layouts;
    this.bytes = bytes;
    stepsLeft = 1000 + 16L * bytes.length;
  }

  String readWhole(String type) throws Undecodable {
    String text = read(type, 0);
    int rest = bytes.length - position;
    // Some encoders pad a value to its boundary.
    if (rest > 0
        && (rest >= layouts.boundary(type, 0)
            || unsigned(Math.min(rest, Long.BYTES), false) != 0)) {
      throw new Undecodable(rest + (rest == 1 ? " byte is" : " bytes are") + " left over");
    }
    return text;
  }

  private String read(String name, int depth) throws Undecodable {
    if (stepsLeft-- == 0) {
      throw new Undecodable("it has too many empty parts");
    }
    DataType type = layouts.type(name, depth);
    align(layouts.boundary(name, depth));
    if (charBytes(name) > 0) {
      return ValueText.quote(characters(1, charBytes(name)));
    } else if (type instanceof DataType.Basic basic) {
      return number(basic);
    } else if (type instanceof DataType.Simple simple) {
      return read(simple.representation(), depth + 1);
    } else if (type instanceof DataType.Enumerated enumerated) {
      return layouts.enumerator(enumerated, read(enumerated.representation(), depth + 1));
    } else if (type instanceof DataType.Array array) {
      return array(array, depth + 1);
    } else if (type instanceof DataType.FixedRecord fixed) {
      return fixedRecord(fixed, depth + 1);
    }
    return variantRecord((DataType.VariantRecord) type, depth + 1);
  }

  /** The OMT describes a representation in prose alone, so its name has to tell what it is. */
  private String number(DataType.Basic type) throws Undecodable {
    int bits = type.bits();
    if (bits == 0 || bits % Byte.SIZE != 0 || bits > Long.SIZE) {
      throw new Undecodable(type.name() + " has " + bits + " bits");
    }
    long raw = unsigned(bits / Byte.SIZE, type.littleEndian());
    String name = type.name().toLowerCase(Locale.ROOT);
    if (name.contains("float") || name.contains("double")) {
      return bits == Float.SIZE
          ? Float.toString(Float.intBitsToFloat((int) raw))
          : Double.toString(Double.longBitsToDouble(raw));
    }
    if (name.contains("unsigned") || name.contains("octet") || name.startsWith("uint")) {
      return Long.toUnsignedString(raw);
    }
    return Long.toString(raw << (Long.SIZE - bits) >> (Long.SIZE - bits));
  }

  private String array(DataType.Array type, int depth) throws Undecodable {
    String element = type.element();
    if (Layouts.isCounted(type)) {
      return elements(element, unsigned(Integer.BYTES, false), depth);
    }
    return switch (type.encoding()) {
      case "HLAfixedArray", "", "RPRlengthlessArray" ->
          elements(element, Layouts.fixedLength(type), depth);
      case "RPRnullTerminatedArray" -> nullTerminated();
      case "RPRpaddingTo32Array" -> padding(Integer.BYTES);
      case "RPRpaddingTo64Array" -> padding(Long.BYTES);
      default -> throw unknownEncoding(type);
    };
  }

  /** Reads so many elements, or all that are left if the count is negative. */
  private String elements(String element, long count, int depth) throws Undecodable {
    int width = charBytes(element);
    if (width > 0) {
      return ValueText.quote(
          characters(count < 0 ? (bytes.length - position) / width : count, width));
    }
    if (element.equals("HLAbyte") || element.equals("HLAoctet")) {
      int start = take(count < 0 ? bytes.length - position : count);
      return ValueText.hex(bytes, start, position);
    }
    StringJoiner text = new StringJoiner(", ", "[", "]");
    for (long i = 0; count < 0 ? position < bytes.length : i < count; i++) {
      text.add(read(element, depth));
    }
    return text.toString();
  }

  private String nullTerminated() throws Undecodable {
    StringBuilder text = new StringBuilder();
    for (long c = unsigned(1, false); c != 0; c = unsigned(1, false)) {
      text.append((char) c);
    }
    return ValueText.quote(text.toString());
  }

  private String padding(int boundary) {
    align(boundary);
    return "[]";
  }

  private String fixedRecord(DataType.FixedRecord type, int depth) throws Undecodable {
    if (!type.encoding().isEmpty() && !type.encoding().equals("HLAfixedRecord")) {
      throw unknownEncoding(type);
    }
    StringJoiner text = new StringJoiner(", ", "{", "}");
    for (DataType.Field field : type.fields()) {
      text.add(field.name() + ": " + read(field.dataType(), depth));
    }
    return text.toString();
  }

  private String variantRecord(DataType.VariantRecord type, int depth) throws Undecodable {
    if (!type.encoding().isEmpty() && !type.encoding().equals("HLAvariantRecord")) {
      throw unknownEncoding(type);
    }
    String enumerator = read(type.discriminant().dataType(), depth);
    String text = "{" + type.discriminant().name() + ": " + enumerator;
    DataType.Field field = layouts.select(type, enumerator);
    if (field == null || field.dataType().isEmpty()) {
      return text + "}";
    }
    for (DataType.Alternative alternative : type.alternatives()) {
      align(layouts.boundary(alternative.field().dataType(), depth));
    }
    return text + ", " + field.name() + ": " + read(field.dataType(), depth) + "}";
  }

  private static Undecodable unknownEncoding(DataType type) {
    return new Undecodable(type.name() + " has an encoding of its own");
  }

  private static int charBytes(String type) {
    return type.equals("HLAASCIIchar") ? 1 : type.equals("HLAunicodeChar") ? 2 : 0;
  }

  private String characters(long count, int width) throws Undecodable {
    int start = take(count * width);
    return new String(
        bytes,
        start,
        position - start,
        width == 1 ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_16BE);
  }

  private long unsigned(int size, boolean littleEndian) throws Undecodable {
    int start = take(size);
    long value = 0;
    for (int i = 0; i < size; i++) {
      value = (value << Byte.SIZE) | (bytes[start + (littleEndian ? size - 1 - i : i)] & 0xFF);
    }
    return value;
  }

  /** Moves past some bytes, and returns where they start. */
  private int take(long size) throws Undecodable {
    if (size > bytes.length - position) {
      throw new Undecodable("it ends early");
    }
    int start = position;
    position += (int) size;
    return start;
  }

  private void align(int boundary) {
    position = (int) Math.min(bytes.length, (position + boundary - 1L) / boundary * boundary);
  }
}
