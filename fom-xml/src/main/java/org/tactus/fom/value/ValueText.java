package org.tactus.fom.value;

import java.util.HexFormat;
import org.tactus.fom.model.ObjectModel;

/** Shows encoded values as one line of text each. It is for one thread. */
public final class ValueText {
  /** The text of a value is many times its size, so larger ones stay bytes. */
  private static final int DECODED_BYTES = 1 << 20;

  private final Layouts layouts;

  public ValueText(ObjectModel model) {
    layouts = new Layouts(model);
  }

  /** Returns the value decoded, or else in hexadecimal with the reason why it does not decode. */
  public String of(String dataType, byte[] value) {
    if (dataType.isEmpty() || value.length > DECODED_BYTES) {
      return hex(value);
    }
    try {
      return new ValueReader(layouts, value).readWhole(dataType);
    } catch (Undecodable e) {
      return hex(value) + " (not decoded as " + dataType + ": " + e.getMessage() + ")";
    }
  }

  public static String hex(byte[] bytes) {
    return hex(bytes, 0, bytes.length);
  }

  static String hex(byte[] bytes, int from, int to) {
    return "<" + HexFormat.of().formatHex(bytes, from, to) + ">";
  }

  /** Returns text in quotes, with Java's escapes for quotes and backslashes. */
  public static String quote(String text) {
    return '"' + printable(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
  }

  /** Returns text with an escape for each character that could break a line or steer a terminal. */
  public static String printable(String text) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c)
          || Character.getType(c) == Character.FORMAT
          || c == 0x2028
          || c == 0x2029) {
        out.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        out.append(c);
      }
    }
    return out.toString();
  }
}
