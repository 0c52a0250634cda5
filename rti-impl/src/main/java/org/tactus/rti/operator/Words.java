package org.tactus.rti.operator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tactus.rti.wire.Limits;

/** How the tools write names, times and sizes for people. */
public final class Words {
  /** The most items that a sentence lists. */
  static final int MOST_LISTED = 8;

  private static final Pattern SIMPLE = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.-]{0,199}");
  private static final Pattern SHELL_WORD = Pattern.compile("\\w[\\w.:=-]*");
  private static final Pattern HIDDEN = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");
  private static final Pattern NUMBER = Pattern.compile("-?\\d{1,40}(\\.\\d{1,40})?(E-?\\d{1,3})?");
  private static final Set<String> FINAL_TIMES =
      Set.of(Double.toString(Double.MAX_VALUE), Long.toString(Long.MAX_VALUE), "Infinity");

  private Words() {}

  /** A name as it is if it is one plain word, and otherwise in quotes. */
  public static String name(String name) {
    return SIMPLE.matcher(name).matches() ? name : printable(Limits.quote(name));
  }

  /** Escapes whatever could move a terminal's cursor, start a line or turn text around. */
  static String printable(String text) {
    return HIDDEN
        .matcher(text)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    found
                        .group()
                        .chars()
                        .mapToObj(unit -> "\\u" + HexFormat.of().toHexDigits((char) unit))
                        .collect(joining())));
  }

  /** A command that can be pasted into a POSIX shell, whatever the names hold. */
  static String resignCommand(String designator, String federation, String federate) {
    String options =
        (designator.isEmpty() ? "" : "--settings " + argument(designator) + " ")
            + (federation.startsWith("-") || federate.startsWith("-") ? "-- " : "");
    return "tactus resign " + options + argument(federation) + " " + argument(federate);
  }

  /** The value of a time or an interval, if its type prints it as a number. */
  static Optional<BigDecimal> number(String time) {
    return NUMBER.matcher(time).matches() ? Optional.of(new BigDecimal(time)) : Optional.empty();
  }

  static boolean isFinal(String time) {
    return FINAL_TIMES.contains(time);
  }

  static String time(String time) {
    if (isFinal(time)) {
      return "final";
    }
    return number(time)
        .map(value -> value.stripTrailingZeros().toPlainString())
        .filter(plain -> plain.length() <= 24)
        .orElse(printable(time));
  }

  static String duration(long ns) {
    long ms = TimeUnit.NANOSECONDS.toMillis(ns);
    long seconds = ms / 1000;
    if (seconds == 0) {
      return ms + " ms";
    } else if (seconds < 120) {
      return seconds + " s";
    }
    return seconds < 7200 ? seconds / 60 + " min" : seconds / 3600 + " h";
  }

  static String size(long bytes) {
    if (bytes < 1 << 20) {
      return bytes < 1 << 10 ? bytes + " B" : (bytes >> 10) + " KB";
    }
    return String.format(Locale.ROOT, "%.1f MB", bytes / (double) (1 << 20));
  }

  static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** "A", "A and B", "A, B and C", or the first few "and 5 more". */
  static String list(List<String> items) {
    List<String> shown = new ArrayList<>(items.subList(0, Math.min(items.size(), MOST_LISTED)));
    if (shown.size() < items.size()) {
      shown.add((items.size() - shown.size()) + " more");
    }
    if (shown.size() < 2) {
      return String.join("", shown);
    }
    String last = shown.remove(shown.size() - 1);
    return String.join(", ", shown) + " and " + last;
  }

  private static String argument(String text) {
    if (SHELL_WORD.matcher(text).matches()) {
      return text;
    } else if (!HIDDEN.matcher(text).find()) {
      return "'" + text.replace("'", "'\\''") + "'";
    }
    // Only dollar-single-quotes can spell a character without showing it.
    HexFormat bytes = HexFormat.of().withPrefix("\\x");
    String quoted = text.replace("\\", "\\\\").replace("'", "\\'");
    return "$'"
        + HIDDEN
            .matcher(quoted)
            .replaceAll(
                found -> Matcher.quoteReplacement(bytes.formatHex(found.group().getBytes(UTF_8))))
        + "'";
  }
}
