package org.tactus.fom.read;

import org.tactus.fom.model.FomException;

/**
 * Takes the XML declaration and the DOCTYPE out of a document, and keeps its line numbers. The
 * parser then never meets a DTD, so there is nothing to fetch and no entity to expand.
 */
final class XmlProlog {
  private XmlProlog() {}

  static String strip(String text, ModuleDraft draft) throws FomException {
    int position = 0;
    while (position < text.length()) {
      if (TextDecoder.isSpace(text.charAt(position))) {
        position++;
      } else if (text.startsWith("<?", position)) {
        position = after("?>", text, position, draft);
      } else if (text.startsWith("<!--", position)) {
        position = after("-->", text, position, draft);
      } else if (text.regionMatches(true, position, "<!DOCTYPE", 0, "<!DOCTYPE".length())) {
        draft.tolerate(0, "the DOCTYPE is not loaded");
        position = afterDoctype(text, position, draft);
      } else {
        break;
      }
    }
    return "\n".repeat(TextDecoder.lineAt(text, position) - 1) + text.substring(position);
  }

  private static int afterDoctype(String text, int start, ModuleDraft draft) throws FomException {
    boolean inSubset = false;
    int position = start;
    while (position < text.length()) {
      char c = text.charAt(position);
      if (c == '"' || c == '\'') {
        position = after(String.valueOf(c), text, position, draft);
      } else if (text.startsWith("<!--", position)) {
        position = after("-->", text, position, draft);
      } else if (c == '>' && !inSubset) {
        return position + 1;
      } else {
        inSubset = c == '[' || (inSubset && c != ']');
        position++;
      }
    }
    throw draft.fault(TextDecoder.lineAt(text, start), "the DOCTYPE is not closed");
  }

  private static int after(String end, String text, int start, ModuleDraft draft)
      throws FomException {
    int index = text.indexOf(end, start + 1);
    if (index < 0) {
      throw draft.fault(TextDecoder.lineAt(text, start), "the file ends before the closing " + end);
    }
    return index + end.length();
  }
}
