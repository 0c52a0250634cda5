package org.tactus.fom.write;

import java.util.ArrayDeque;
import java.util.Deque;

/** An indented XML document, built from the top down. All text is escaped. */
final class XmlText {
  private final StringBuilder out =
      new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
  private final Deque<String> open = new ArrayDeque<>();

  XmlText open(String tag) {
    indent().append('<').append(tag).append(">\n");
    open.push(tag);
    return this;
  }

  XmlText open(String tag, String attribute, String value) {
    start(tag, attribute, value).append(">\n");
    open.push(tag);
    return this;
  }

  XmlText close() {
    String tag = open.pop();
    indent().append("</").append(tag).append(">\n");
    return this;
  }

  /** Writes an element that holds a value, or nothing if the value is empty. */
  XmlText leaf(String tag, String value) {
    if (!value.isEmpty()) {
      indent().append('<').append(tag).append('>');
      escape(value).append("</").append(tag).append(">\n");
    }
    return this;
  }

  XmlText empty(String tag, String attribute, String value) {
    start(tag, attribute, value).append("/>\n");
    return this;
  }

  private StringBuilder start(String tag, String attribute, String value) {
    indent().append('<').append(tag).append(' ').append(attribute).append("=\"");
    return escape(value).append('"');
  }

  private StringBuilder indent() {
    return out.append(" ".repeat(open.size()));
  }

  private StringBuilder escape(String value) {
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      switch (c) {
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '&' -> out.append("&amp;");
        case '"' -> out.append("&quot;");
        default -> out.append(c < ' ' || c >= 0xFFFE ? ' ' : c);
      }
    }
    return out;
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
