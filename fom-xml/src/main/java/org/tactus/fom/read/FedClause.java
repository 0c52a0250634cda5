package org.tactus.fom.read;

import java.util.List;

/**
 * A parenthesized clause of a FED file: a keyword, then words and inner clauses.
 *
 * @param keyword in lower case
 */
record FedClause(String keyword, List<String> words, List<FedClause> clauses, int line) {
  /** Returns the word at an index, or the empty string. */
  String word(int index) {
    return index < words.size() ? words.get(index) : "";
  }
}
