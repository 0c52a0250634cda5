package org.tactus.plus;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Properties;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tactus.plus.pacing.Pacer;
import org.tactus.plus.rollback.RollbackOptions;
import org.tactus.plus.sharedstate.ReadMode;
import org.tactus.plus.sharedstate.SharedStateOptions;
import org.tactus.plus.sharedstate.Spelling;

/** The {@code tactus.plus.*} settings. A wrong one is an IllegalArgumentException that names it. */
final class Settings {
  static final String PREFIX = "tactus.plus.";
  static final String ROLLBACK_STANDS_ALONE =
      "A federate that rolls back cannot also share state, be paced or order by priority; choose one";

  private static final String SHARED = PREFIX + "shared";
  private static final String MODE = PREFIX + "mode";
  private static final String LOOKAHEAD = PREFIX + "lookahead";
  private static final String FORWARD_WRITES = PREFIX + "forwardWrites";
  private static final String OWNER_TIMEOUT = PREFIX + "ownerTimeout";
  private static final String WRITES_PER_READ = PREFIX + "writesPerRead";
  private static final String PACE = PREFIX + "pace";
  private static final String PRIORITY_ORDER = PREFIX + "priorityOrder";
  private static final String ROLLBACK = PREFIX + "rollback";
  private static final List<String> KEYS =
      Stream.concat(
              Stream.of(
                  SHARED,
                  MODE,
                  LOOKAHEAD,
                  FORWARD_WRITES,
                  OWNER_TIMEOUT,
                  WRITES_PER_READ,
                  PACE,
                  PRIORITY_ORDER,
                  ROLLBACK),
              RollbackOptions.KEYS.stream())
          .toList();
  private static final Pattern DURATION = Pattern.compile("(\\d{1,6}(?:\\.\\d+)?) *(ms|s)?");

  private final Properties properties = new Properties();

  Settings(Properties given) {
    for (String name : given.stringPropertyNames()) {
      String key = keyFor(name);
      String value = given.getProperty(name).strip();
      if (key != null && !value.isEmpty()) {
        properties.setProperty(key, value);
      }
    }
    if (properties.containsKey(LOOKAHEAD) && !properties.containsKey(SHARED)) {
      throw new IllegalArgumentException(
          LOOKAHEAD + " is for a federate that shares state; name its attributes in " + SHARED);
    }
  }

  /**
   * The setting that a name means, in any case and with dots or underscores; null if it is none of
   * RTI+'s. A misspelt one is refused, as the federate would run unwrapped with no sign of it.
   */
  static @Nullable String keyFor(String name) {
    String letters = lettersOf(name);
    if (!name.replace('_', '.').regionMatches(true, 0, PREFIX, 0, PREFIX.length())) {
      return null;
    }
    String nearest =
        Collections.min(
            KEYS, Comparator.comparingInt(key -> Spelling.distance(letters, lettersOf(key))));
    if (!lettersOf(nearest).equalsIgnoreCase(letters)) {
      throw new IllegalArgumentException(
          "RTI+ has no setting '" + name + "'; the nearest is " + nearest);
    }
    return nearest;
  }

  private static String lettersOf(String name) {
    return name.replaceAll("[._-]", "");
  }

  Properties properties() {
    return properties;
  }

  boolean rollsBack() {
    boolean rollsBack = isOn(ROLLBACK, false);
    if (rollsBack
        && (properties.containsKey(SHARED) || properties.containsKey(PACE) || ordersByPriority())) {
      throw new IllegalArgumentException(ROLLBACK + " is true. " + ROLLBACK_STANDS_ALONE);
    }
    return rollsBack;
  }

  boolean ordersByPriority() {
    return isOn(PRIORITY_ORDER, false);
  }

  @Nullable Pacer pacer() {
    return properties.containsKey(PACE)
        ? parse(
            PACE,
            scale -> new Pacer(Double.parseDouble(scale)),
            "a positive number of time units per second")
        : null;
  }

  /** The least lookahead that the federate gets; zero if it is left as the federate asks. */
  double lookahead() {
    return properties.containsKey(LOOKAHEAD)
        ? parse(LOOKAHEAD, Settings::interval, "a number of time units, such as 10 or 0.5")
        : 0;
  }

  private static double interval(String text) {
    double value = new BigDecimal(text).doubleValue();
    if (value < 0 || Double.isInfinite(value)) {
      throw new IllegalArgumentException(text);
    }
    return value;
  }

  SharedStateOptions sharedState() {
    String[] shared =
        Arrays.stream(properties.getProperty(SHARED, "").split("[,\\s]+", -1))
            .filter(name -> !name.isEmpty())
            .toArray(String[]::new);
    ReadMode mode =
        properties.containsKey(MODE)
            ? parse(MODE, ReadMode::named, "one of " + Arrays.toString(ReadMode.values()))
            : ReadMode.ADAPTIVE;
    SharedStateOptions options = SharedStateOptions.of(mode, shared);
    options = options.withForwardWrites(isOn(FORWARD_WRITES, options.forwardWrites()));
    if (properties.containsKey(OWNER_TIMEOUT)) {
      options =
          parse(
              OWNER_TIMEOUT,
              ((Function<String, Duration>) Settings::duration).andThen(options::withOwnerTimeout),
              "a time such as 5s or 500ms");
    }
    if (properties.containsKey(WRITES_PER_READ)) {
      options =
          parse(
              WRITES_PER_READ,
              ((Function<String, Integer>) Integer::valueOf).andThen(options::withWritesPerRead),
              "a positive whole number");
    }
    return options;
  }

  private static Duration duration(String text) {
    Matcher matcher = DURATION.matcher(text);
    if (!matcher.matches()) {
      throw new IllegalArgumentException(text);
    }
    double unitNs = "ms".equals(matcher.group(2)) ? 1e6 : 1e9;
    return Duration.ofNanos((long) (Double.parseDouble(matcher.group(1)) * unitNs));
  }

  private boolean isOn(String key, boolean unlessSet) {
    String value = properties.getProperty(key, Boolean.toString(unlessSet));
    if (!value.equalsIgnoreCase("true") && !value.equalsIgnoreCase("false")) {
      throw new IllegalArgumentException(refusal(key, "true or false"));
    }
    return Boolean.parseBoolean(value);
  }

  private <T> T parse(String key, Function<String, T> parser, String expected) {
    try {
      return parser.apply(properties.getProperty(key));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(refusal(key, expected), e);
    }
  }

  private String refusal(String key, String expected) {
    return key + " is '" + properties.getProperty(key) + "', but must be " + expected;
  }
}
