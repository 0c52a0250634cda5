package org.tactus.fom.binary;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads what {@link Output} wrote. Anything else ends in IllegalArgumentException. */
final class Input {
  /** A list element costs a few bytes here but an object in memory, so their number is capped. */
  private static final int ELEMENTS = 1_000_000;

  private final byte[] bytes;
  private final List<String> known = new ArrayList<>();
  private int position;
  private int elementsLeft = ELEMENTS;

  Input(byte[] bytes) {
    this.bytes = bytes;
  }

  long number() {
    long value = 0;
    for (int shift = 0; shift < Long.SIZE; shift += 7) {
      if (position == bytes.length) {
        throw new IllegalArgumentException("it ends early");
      }
      byte group = bytes[position++];
      value |= (group & 0x7FL) << shift;
      if (group >= 0) {
        return value;
      }
    }
    throw new IllegalArgumentException("a number does not end");
  }

  int upTo(int most) {
    return within(number(), most);
  }

  private int within(long value, int most) {
    if (value < 0 || value > most) {
      throw new IllegalArgumentException(
          "before byte " + position + ", " + value + " is not in 0.." + most);
    }
    return (int) value;
  }

  @Nullable Boolean flag() {
    int value = upTo(2);
    return value == 0 ? null : Boolean.valueOf(value == 2);
  }

  String string(int mostChars) {
    int ordinal = upTo(known.size());
    if (ordinal == 0) {
      known.add(text());
      ordinal = known.size();
    }
    String value = known.get(ordinal - 1);
    within(value.length(), mostChars);
    return value;
  }

  String text() {
    long claimed = number();
    int length = within(claimed, bytes.length - position);
    position += length;
    return new String(bytes, position - length, length, StandardCharsets.UTF_8);
  }

  <T> List<T> list(Supplier<T> reader) {
    return list(elementsLeft, reader);
  }

  <T> List<T> list(int most, Supplier<T> reader) {
    int count = upTo(Math.min(most, elementsLeft));
    elementsLeft -= count;
    List<T> items = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      items.add(reader.get());
    }
    return items;
  }

  void end() {
    if (position != bytes.length) {
      throw new IllegalArgumentException((bytes.length - position) + " bytes follow its end");
    }
  }
}
