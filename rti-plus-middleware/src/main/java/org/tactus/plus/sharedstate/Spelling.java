package org.tactus.plus.sharedstate;

import java.util.stream.IntStream;

/** Measures how far apart two names are, for hints in error messages. */
public final class Spelling {
  private Spelling() {}

  /** Returns the Levenshtein distance, ignoring case. */
  public static int distance(String one, String other) {
    int[] row = IntStream.rangeClosed(0, other.length()).toArray();
    for (int i = 0; i < one.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 0; j < other.length(); j++) {
        int replaced = diagonal + (one.regionMatches(true, i, other, j, 1) ? 0 : 1);
        diagonal = row[j + 1];
        row[j + 1] = Math.min(replaced, Math.min(row[j], diagonal) + 1);
      }
    }
    return row[other.length()];
  }
}
