package org.tactus.fom.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.tactus.fom.model.FomException;
import org.tactus.fom.omt.Limits;

/** Splits a FED file into clauses. A semicolon starts a comment, and a word may be quoted. */
final class FedParser {
  private final String text;
  private final ModuleDraft draft;
  private int position;
  private int line = 1;
  private int items;

  private FedParser(String text, ModuleDraft draft) {
    this.text = text;
    this.draft = draft;
  }

  /** Returns the one clause that the file consists of. */
  static FedClause parse(String text, ModuleDraft draft) throws FomException {
    FedParser parser = new FedParser(text, draft);
    if (!parser.skipToItem() || text.charAt(parser.position) != '(') {
      throw draft.fault(parser.line, "a FED file starts with (FED");
    }
    FedClause file = parser.clause(1);
    if (parser.skipToItem()) {
      throw draft.fault(
          parser.line, "text follows the end of the (FED clause; look for a surplus ')' above");
    }
    return file;
  }

  private FedClause clause(int depth) throws FomException {
    int start = line;
    if (depth > Limits.DEPTH) {
      throw draft.fault(line, "clauses are nested deeper than the limit of " + Limits.DEPTH);
    }
    position++;
    String keyword = skipToItem() ? word() : "";
    if (keyword.isEmpty() && position < text.length()) {
      throw draft.fault(start, "a keyword must follow '('");
    }
    List<String> words = new ArrayList<>();
    List<FedClause> clauses = new ArrayList<>();
    while (skipToItem()) {
      switch (text.charAt(position)) {
        case '(' -> clauses.add(clause(depth + 1));
        case ')' -> {
          position++;
          return new FedClause(keyword.toLowerCase(Locale.ROOT), words, clauses, start);
        }
        default -> words.add(word());
      }
    }
    throw draft.fault(start, "the file ends before the ')' of " + ModuleDraft.quote("(" + keyword));
  }

  private String word() throws FomException {
    int start = position;
    if (text.charAt(start) == '"') {
      do {
        position++;
        if (position == text.length() || TextDecoder.endsLine(text, position)) {
          throw draft.fault(line, "a quoted name is not closed");
        }
      } while (text.charAt(position) != '"');
      position++;
      return text.substring(start + 1, position - 1);
    }
    while (position < text.length() && !endsWord(text.charAt(position))) {
      position++;
    }
    return text.substring(start, position);
  }

  private static boolean endsWord(char c) {
    return c == '(' || c == ')' || c == ';' || TextDecoder.isSpace(c);
  }

  /** Skips white space and comments, and returns whether anything follows. */
  private boolean skipToItem() throws FomException {
    if (++items > Limits.ITEMS) {
      throw draft.fault(
          line, "the file has more words and parentheses than the limit of " + Limits.ITEMS);
    }
    boolean inComment = false;
    for (; position < text.length(); position++) {
      char c = text.charAt(position);
      if (TextDecoder.endsLine(text, position)) {
        line++;
        inComment = false;
      } else if (c == ';') {
        inComment = true;
      } else if (!inComment && !TextDecoder.isSpace(c)) {
        return true;
      }
    }
    return false;
  }
}
