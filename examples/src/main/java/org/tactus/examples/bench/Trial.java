package org.tactus.examples.bench;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A scenario: a kind of work, and how many federates do it. Written as {@code steps:8}. */
record Trial(Kind kind, int federates) {
  static final int MAX_FEDERATES = 64;

  private static final Pattern FORM = Pattern.compile("(\\w+)(?::(\\d{1,9}))?");

  /** Reads {@code KIND} or {@code KIND:FEDERATES}. */
  static Trial parse(String text) {
    Matcher parts = FORM.matcher(text);
    String name = parts.matches() ? parts.group(1) : "";
    Kind kind =
        Stream.of(Kind.values())
            .filter(candidate -> candidate.name().equalsIgnoreCase(name))
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "'%s' is not KIND or KIND:FEDERATES, with one of the kinds %s"
                            .formatted(text, List.of(Kind.values()))));
    int federates = parts.group(2) == null ? 2 : Integer.parseInt(parts.group(2));
    if (federates < 2 || federates > MAX_FEDERATES) {
      throw new IllegalArgumentException(
          "'" + text + "' needs from 2 to " + MAX_FEDERATES + " federates");
    }
    return new Trial(kind, federates);
  }

  @Override
  public String toString() {
    return kind + ":" + federates;
  }
}
