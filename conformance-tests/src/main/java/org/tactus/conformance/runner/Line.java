package org.tactus.conformance.runner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A message between the command and a worker: a list of texts on one line. */
final class Line {
  /** Sets a message apart from what an RTI's native code prints on the same stream. */
  private static final String MARK = "#conformance#";

  private Line() {}

  static String of(List<String> fields) {
    return fields.stream()
        .map(field -> Base64.getEncoder().encodeToString(field.getBytes(UTF_8)))
        .collect(joining(",", MARK, ""));
  }

  static Optional<List<String>> parse(String line) {
    int start = line.indexOf(MARK);
    return start < 0
        ? Optional.empty()
        : Optional.of(
            Stream.of(line.substring(start + MARK.length()).split(",", -1))
                .map(field -> new String(Base64.getDecoder().decode(field), UTF_8))
                .toList());
  }
}
