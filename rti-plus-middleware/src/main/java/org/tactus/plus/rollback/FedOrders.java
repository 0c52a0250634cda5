package org.tactus.plus.rollback;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the order types in an HLA 1.3 FED file, which the RTI has already accepted. */
final class FedOrders {
  private static final Pattern TOKEN = Pattern.compile(";.*|[()]|\"[^\"]*\"|[^\\s();\\uFEFF]+");

  /** A clause's words are its keyword, name, transportation and order. */
  private static final int ORDER = 3;

  private FedOrders() {}

  /** Takes the order of an "attribute" or an "interactionClass", named from the root down. */
  interface Declarations {
    void declare(String item, List<String> names, String order);
  }

  /** Returns false if the text is no FED file. */
  static boolean read(String text, Declarations declarations) {
    List<List<String>> open = new ArrayList<>();
    for (Matcher tokens = TOKEN.matcher(text); tokens.find(); ) {
      String token = tokens.group();
      if (token.startsWith(";")) {
        continue;
      }
      if (token.equals("(")) {
        open.add(new ArrayList<>());
      } else if (open.isEmpty()) {
        return false;
      } else if (!token.equals(")")) {
        open.get(open.size() - 1).add(token.replace("\"", ""));
      } else if (open.size() == 1) {
        return true;
      } else {
        declare(open, declarations);
        open.remove(open.size() - 1);
      }
    }
    return false;
  }

  /** Declares the innermost of the open clauses, which are FED, a section, and classes. */
  private static void declare(List<List<String>> open, Declarations declarations) {
    List<String> clause = open.get(open.size() - 1);
    String item =
        switch (keyword(open.get(1)) + " " + keyword(clause)) {
          case "objects attribute" -> "attribute";
          case "interactions class" -> "interactionClass";
          default -> null;
        };
    if (item != null && clause.size() > ORDER) {
      List<String> names =
          open.stream().skip(2).flatMap(words -> words.stream().skip(1).limit(1)).toList();
      declarations.declare(item, names, clause.get(ORDER));
    }
  }

  private static String keyword(List<String> clause) {
    return clause.isEmpty() ? "" : clause.get(0).toLowerCase(Locale.ROOT);
  }
}
