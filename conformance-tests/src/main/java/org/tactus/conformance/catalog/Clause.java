package org.tactus.conformance.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/**
 * A clause of the standard.
 *
 * @param number such as 8.8, or OMT, or API
 * @param title the service or the topic
 * @param methods the names of the Java methods that it defines
 */
public record Clause(String number, String title, List<String> methods) {
  /** Every clause that has a title here, in the standard's order. */
  public static final List<Clause> ALL = read();

  /** Finds a clause, or else the nearest one that contains it. */
  public static Clause containing(String number) {
    return ALL.stream()
        .filter(clause -> clause.contains(number))
        .reduce((outer, inner) -> inner)
        .orElseThrow(() -> new IllegalArgumentException("The standard has no clause " + number));
  }

  private boolean contains(String other) {
    return (other.replace(' ', '.') + ".").startsWith(number + ".");
  }

  private static List<Clause> read() {
    try (InputStream table = requireNonNull(Clause.class.getResourceAsStream("clauses.tsv"))) {
      return new String(table.readAllBytes(), UTF_8)
          .lines()
          .map(line -> line.split("\t", -1))
          .map(
              row ->
                  new Clause(
                      row[0], row[1], row.length > 2 ? List.of(row[2].split(" ", -1)) : List.of()))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
