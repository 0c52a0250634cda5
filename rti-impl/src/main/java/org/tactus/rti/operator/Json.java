package org.tactus.rti.operator;

import java.lang.reflect.RecordComponent;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/**
 * Writes records, lists, optionals, numbers, booleans and strings as JSON. The text is ASCII
 * without markup, so that it means the same in any terminal or page.
 */
public final class Json {
  private final StringBuilder out = new StringBuilder();

  private Json() {}

  public static String of(Record value) {
    Json json = new Json();
    json.write(value);
    return json.out.toString();
  }

  private void write(Object value) {
    if (value instanceof Record record) {
      object(record);
    } else if (value instanceof List<?> list) {
      out.append('[');
      for (int i = 0; i < list.size(); i++) {
        out.append(i == 0 ? "" : ",");
        write(list.get(i));
      }
      out.append(']');
    } else if (value instanceof Optional<?> optional) {
      optional.ifPresentOrElse(this::write, () -> out.append("null"));
    } else if (value instanceof String text) {
      string(text);
    } else {
      out.append(value);
    }
  }

  private void object(Record record) {
    String separator = "";
    out.append('{');
    for (RecordComponent component : record.getClass().getRecordComponents()) {
      out.append(separator);
      separator = ",";
      string(component.getName());
      out.append(':');
      try {
        write(component.getAccessor().invoke(record));
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException("cannot read " + component, e);
      }
    }
    out.append('}');
  }

  private void string(String text) {
    out.append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        out.append('\\').append(c);
      } else if (c < ' ' || c > '~' || c == '<' || c == '>' || c == '&') {
        out.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        out.append(c);
      }
    }
    out.append('"');
  }
}
