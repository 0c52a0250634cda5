package org.tactus.rti.host.stream;

/** Keeps names and reasons that came over a link from forging lines in the log. */
public final class LogText {
  private LogText() {}

  /** The text on one line, with a question mark for each control character. */
  public static String of(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", "?");
  }
}
