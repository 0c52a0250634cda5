package org.tactus.conformance.report;

import java.util.stream.Stream;

/** Keeps what an RTI says from becoming markup. */
final class Markup {
  private Markup() {}

  /** Escapes text for XML and HTML, and replaces the characters that XML cannot hold at all. */
  static String text(Object value) {
    var out = new StringBuilder();
    value
        .toString()
        .codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '&', '<', '>', '"', '\'', '\n', '\t' -> out.append("&#").append(c).append(';');
                default ->
                    out.appendCodePoint(
                        c < ' ' || (c >= 0xd800 && c <= 0xdfff) || c == 0xfffe || c == 0xffff
                            ? 0xfffd
                            : c);
              }
            });
    return out.toString();
  }

  /** Fills a template with values, all escaped. */
  static String fill(String template, Object... values) {
    return template.formatted(Stream.of(values).map(Markup::text).toArray());
  }
}
