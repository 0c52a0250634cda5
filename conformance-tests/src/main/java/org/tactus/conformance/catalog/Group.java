package org.tactus.conformance.catalog;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** A service group. Its checks are in the suite's package of the same name. */
public enum Group {
  FEDERATION('F', 18),
  SAVE('S', 21),
  DECLARATION('D', 17),
  OBJECT('O', 32),
  OWNERSHIP('W', 29),
  MODULES('M', 11),
  TIME('T', 33),
  DDM('R', 23),
  SUPPORT('U', 21),
  MOM('G', 24),
  ENCODING('E', 19);

  private final char letter;
  private final int ruleCount;

  Group(char letter, int ruleCount) {
    this.letter = letter;
    this.ruleCount = ruleCount;
  }

  /** The letter that the ids of its rules begin with. */
  public char letter() {
    return letter;
  }

  /** The ids of its numbered rules. */
  public List<String> rules() {
    return IntStream.rangeClosed(1, ruleCount)
        .mapToObj(number -> letter + Integer.toString(number))
        .toList();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
