package org.tactus.fom.binary;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes numbers in seven-bit groups, and each distinct string once. {@link Input} reads them. */
final class Output {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final Map<String, Integer> known = new HashMap<>();

  Output number(long value) {
    long rest = value;
    while ((rest & ~0x7FL) != 0) {
      out.write((int) (rest & 0x7F) | 0x80);
      rest >>>= 7;
    }
    out.write((int) rest);
    return this;
  }

  Output flag(@Nullable Boolean value) {
    return number(value == null ? 0 : value ? 2 : 1);
  }

  /** Writes 0 and the characters the first time, and the string's ordinal from then on. */
  Output string(String value) {
    Integer ordinal = known.putIfAbsent(value, known.size() + 1);
    return ordinal != null ? number(ordinal) : number(0).text(value);
  }

  Output text(String value) {
    byte[] bytes = value.getBytes(StandardCharsets.UTF_8);
    number(bytes.length);
    out.writeBytes(bytes);
    return this;
  }

  <T> void list(List<T> items, Consumer<T> writer) {
    number(items.size());
    items.forEach(writer);
  }

  byte[] toByteArray() {
    return out.toByteArray();
  }
}
