package org.tactus.fom.read;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tactus.fom.model.FomException;

/** Turns a file's bytes into text. The bytes outrank a declaration that an editor left behind. */
final class TextDecoder {
  private static final int HEAD_BYTES = 512;
  private static final Pattern DECLARED =
      Pattern.compile("\\s*<\\?xml[^>]*?encoding\\s*=\\s*[\"']([^\"']+)[\"']");

  private TextDecoder() {}

  static String decode(byte[] bytes, ModuleDraft draft) throws FomException {
    String head =
        new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), StandardCharsets.ISO_8859_1);
    if (head.startsWith("PK\3\4") || head.startsWith("\37\213")) {
      throw draft.fault(0, "the file is compressed; unpack it first");
    }
    Charset wide = wideCharset(head);
    String text = wide != null ? new String(bytes, wide) : narrowText(bytes, head, draft);
    int start = 0;
    int end = text.length();
    while (start < end && text.charAt(start) == 0xFEFF) {
      start++;
    }
    // DOS editors end a file with Ctrl-Z, and some tools pad it with zeros.
    while (end > start && (text.charAt(end - 1) == 0x1A || text.charAt(end - 1) == 0)) {
      end--;
    }
    return text.substring(start, end);
  }

  /** Every format starts with an ASCII character, whose zero bytes show a wide encoding. */
  private static @Nullable Charset wideCharset(String head) {
    if (head.length() < 4) {
      return null;
    }
    if (head.startsWith("\0\0")) {
      return Charset.forName("UTF-32BE");
    }
    if (head.startsWith("\0\0", 2)) {
      return Charset.forName("UTF-32LE");
    }
    if (head.startsWith("\376\377") || head.charAt(0) == 0) {
      return StandardCharsets.UTF_16BE;
    }
    return head.startsWith("\377\376") || head.charAt(1) == 0 ? StandardCharsets.UTF_16LE : null;
  }

  private static String narrowText(byte[] bytes, String head, ModuleDraft draft)
      throws FomException {
    // Text in any other encoding is almost never valid UTF-8, unless it is all ASCII.
    String text = strictly(bytes, StandardCharsets.UTF_8);
    if (text != null) {
      return text;
    }
    Matcher declared = DECLARED.matcher(head);
    if (declared.lookingAt() && !declared.group(1).toUpperCase(Locale.ROOT).startsWith("UTF")) {
      try {
        text = strictly(bytes, Charset.forName(declared.group(1)));
      } catch (IllegalArgumentException unknown) {
        throw draft.fault(
            1,
            "encoding "
                + ModuleDraft.quote(declared.group(1))
                + " is unknown; save the file as UTF-8");
      }
    }
    if (text != null) {
      return text;
    }
    draft.tolerate(0, "the file is not valid UTF-8; it is read as Windows-1252");
    int skip = head.startsWith("\357\273\277") ? 3 : 0;
    return new String(bytes, skip, bytes.length - skip, Charset.forName("windows-1252"));
  }

  private static @Nullable String strictly(byte[] bytes, Charset charset) {
    try {
      return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      return null;
    }
  }

  /** Returns whether a character is white space, the no-break kinds included. */
  static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0xFEFF || c == 0x200B;
  }

  /** Returns text without the white space at its ends; null is empty. */
  static String trim(@Nullable String text) {
    if (text == null) {
      return "";
    }
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (end > start && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** Returns whether a line ends with the character at an index, be it by LF, CRLF or CR. */
  static boolean endsLine(String text, int index) {
    char c = text.charAt(index);
    return c == '\n' || (c == '\r' && !text.startsWith("\n", index + 1));
  }

  static int lineAt(String text, int index) {
    int line = 1;
    for (int i = 0; i < index; i++) {
      line += endsLine(text, i) ? 1 : 0;
    }
    return line;
  }
}
