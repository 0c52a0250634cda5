package org.tactus.plus.rollback;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.LogicalTimeInterval;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How a federate is rolled back. Immutable: each method returns a changed copy. No strategy affects
 * the committed result.
 */
public final class RollbackOptions {
  /** How earlier states are kept. */
  public enum Saving {
    /** A copy before every grant. */
    COPY,
    /** A copy now and then; the grants since are replayed with their sends suppressed. */
    INFREQUENT,
    /** Only the bytes that each grant changed. */
    INCREMENTAL,
    /** None: the federate is {@link Reversible}. */
    REVERSE
  }

  /** When the messages of undone events are retracted. */
  public enum Cancellation {
    /** At the rollback. */
    AGGRESSIVE,
    /** Once the new run has passed their cause without sending them again. */
    LAZY
  }

  /** What the federate handles after a flushQueueRequest. */
  public enum Flushing {
    /** Any number of events, once it has shown that it has events of its own. */
    AUTO,
    /** Nothing later than the grant. This promise spares it a second run of many steps. */
    SINGLE,
    /** Any number of events. */
    BATCH
  }

  static final String NO_SHARED_STATE =
      "One federate cannot have both rollback and shared state, as an answer to a shared read"
          + " cannot be retracted. Leave out tactus.plus.shared or tactus.plus.rollback";

  private static final String PREFIX = "tactus.plus.";
  private static final Map<String, BiFunction<RollbackOptions, String, RollbackOptions>> SETTINGS =
      Map.ofEntries(
          setting("endTime", (o, text) -> o.endTime(new BigDecimal(text))),
          setting("saving", (o, text) -> o.saving(choice(Saving.class, text))),
          setting("checkpointInterval", (o, text) -> o.checkpointInterval(Integer.parseInt(text))),
          setting("cancellation", (o, text) -> o.cancellation(choice(Cancellation.class, text))),
          setting("lazyReevaluation", (o, text) -> o.lazyReevaluation(flag(text))),
          setting("window", (o, text) -> o.window(new BigDecimal(text))),
          setting("riskFree", (o, text) -> o.riskFree(flag(text))),
          setting("memoryBudget", (o, text) -> o.memoryBudget(bytes(text))),
          setting("gvtInterval", (o, text) -> o.gvtInterval(Integer.parseInt(text))),
          setting(
              "gvtPeriod",
              (o, text) -> o.gvtPeriod(Duration.of(Long.parseLong(text), ChronoUnit.MICROS))),
          setting("flushing", (o, text) -> o.flushing(choice(Flushing.class, text))),
          setting("flushBehind", (o, text) -> o.flushBehind(flag(text))),
          setting("assumeTso", (o, text) -> o.assumeTso(flag(text))),
          setting("check", (o, text) -> o.check(flag(text))));

  /** The keys that {@link #from} reads. */
  public static final Set<String> KEYS = Set.copyOf(SETTINGS.keySet());

  /** A {@code BigDecimal} or a {@code LogicalTime}: the time type is known only after joining. */
  @Nullable Object endTime;

  /** A {@code BigDecimal} or a {@code LogicalTimeInterval}. */
  @Nullable Object window;

  Saving saving = Saving.COPY;
  int checkpointInterval = 8;
  Cancellation cancellation = Cancellation.LAZY;
  boolean lazyReevaluation;
  boolean riskFree;
  long memoryBudget = 64L << 20;
  int gvtInterval = 32;
  long gvtPeriodNs = TimeUnit.MICROSECONDS.toNanos(200);
  Flushing flushing = Flushing.AUTO;
  boolean flushBehind;
  boolean assumeTso;
  boolean check;

  private RollbackOptions() {}

  /** Copy saving, lazy cancellation, a budget of 64 MB, and no end time. */
  public static RollbackOptions defaults() {
    return new RollbackOptions();
  }

  /**
   * Reads the {@link #KEYS}, each {@code tactus.plus.} and the name of a method of this class.
   *
   * @throws IllegalArgumentException naming the key, if a value is wrong
   */
  public static RollbackOptions from(Properties properties) {
    if (!properties.getProperty(PREFIX + "shared", "").isBlank()) {
      throw new IllegalArgumentException(NO_SHARED_STATE);
    }
    RollbackOptions options = defaults();
    for (var setting : SETTINGS.entrySet()) {
      String text = properties.getProperty(setting.getKey(), "").strip();
      try {
        options = text.isEmpty() ? options : setting.getValue().apply(options, text);
      } catch (NumberFormatException | ArithmeticException e) {
        throw new IllegalArgumentException(
            setting.getKey() + " is \"" + text + "\": give a number in range", e);
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(
            setting.getKey() + " is \"" + text + "\": " + e.getMessage(), e);
      }
    }
    options.validate();
    return options;
  }

  /**
   * A grant at or past this time is given only when it is safe. For the two standard time types.
   */
  public RollbackOptions endTime(Number time) {
    return with(o -> o.endTime = new BigDecimal(time.toString()));
  }

  /** The same for any time type. */
  public RollbackOptions endTime(LogicalTime<?, ?> time) {
    return with(o -> o.endTime = time);
  }

  /** No unsafe grant is further than this beyond GVT. For the two standard time types. */
  public RollbackOptions window(Number width) {
    BigDecimal exact = new BigDecimal(width.toString());
    require(exact.signum() >= 0, "the window must not be negative");
    return with(o -> o.window = exact);
  }

  /** The same for any time type. */
  public RollbackOptions window(LogicalTimeInterval<?> width) {
    return with(o -> o.window = width);
  }

  /** Chooses how earlier states are kept. */
  public RollbackOptions saving(Saving strategy) {
    return with(o -> o.saving = Objects.requireNonNull(strategy));
  }

  /** The grants from one checkpoint to the next under {@link Saving#INFREQUENT}. */
  public RollbackOptions checkpointInterval(int grants) {
    require(grants > 0, "the checkpoint interval must be at least 1");
    return with(o -> o.checkpointInterval = grants);
  }

  /** Chooses when the messages of undone events are retracted. */
  public RollbackOptions cancellation(Cancellation strategy) {
    return with(o -> o.cancellation = Objects.requireNonNull(strategy));
  }

  /** Jumps over undone events when the new run reaches the state that they started from. */
  public RollbackOptions lazyReevaluation(boolean on) {
    return with(o -> o.lazyReevaluation = on);
  }

  /** Holds every message until the grant that caused it is final, so that none is retracted. */
  public RollbackOptions riskFree(boolean on) {
    return with(o -> o.riskFree = on);
  }

  /** When this many bytes are kept for rollback, the federate waits for GVT. */
  public RollbackOptions memoryBudget(long bytes) {
    require(bytes > 0, "the memory budget must be at least 1 byte");
    return with(o -> o.memoryBudget = bytes);
  }

  /** The most grants from one flush and pessimistic phase, or GVT round, to the next. */
  public RollbackOptions gvtInterval(int grants) {
    require(grants > 0, "the GVT interval must be at least 1");
    return with(o -> o.gvtInterval = grants);
  }

  /** The wall-clock time after which a flush and GVT round are due, however few the grants. */
  public RollbackOptions gvtPeriod(Duration period) {
    require(!period.isNegative(), "the GVT period must not be negative");
    return with(o -> o.gvtPeriodNs = TimeUnit.NANOSECONDS.convert(period));
  }

  /** Says what the federate handles after a flushQueueRequest. */
  public RollbackOptions flushing(Flushing habit) {
    return with(o -> o.flushing = Objects.requireNonNull(habit));
  }

  /** Requests time one flush behind, for an RTI that does not count retractions in its bounds. */
  public RollbackOptions flushBehind(boolean on) {
    return with(o -> o.flushBehind = on);
  }

  /** Promises that the FOM gives timestamp order to everything that is sent with a time. */
  public RollbackOptions assumeTso(boolean on) {
    return with(o -> o.assumeTso = on);
  }

  /** Rolls back and replays every grant, and fails with the fields that were not restored. */
  public RollbackOptions check(boolean on) {
    return with(o -> o.check = on);
  }

  void validate() {
    require(
        !lazyReevaluation || saving == Saving.COPY,
        "Lazy re-evaluation compares whole states, so it needs saving=copy");
  }

  private RollbackOptions with(Consumer<RollbackOptions> change) {
    RollbackOptions copy = new RollbackOptions();
    copy.endTime = endTime;
    copy.window = window;
    copy.saving = saving;
    copy.checkpointInterval = checkpointInterval;
    copy.cancellation = cancellation;
    copy.lazyReevaluation = lazyReevaluation;
    copy.riskFree = riskFree;
    copy.memoryBudget = memoryBudget;
    copy.gvtInterval = gvtInterval;
    copy.gvtPeriodNs = gvtPeriodNs;
    copy.flushing = flushing;
    copy.flushBehind = flushBehind;
    copy.assumeTso = assumeTso;
    copy.check = check;
    change.accept(copy);
    return copy;
  }

  private static Map.Entry<String, BiFunction<RollbackOptions, String, RollbackOptions>> setting(
      String name, BiFunction<RollbackOptions, String, RollbackOptions> reader) {
    return Map.entry(PREFIX + name, reader);
  }

  private static <E extends Enum<E>> E choice(Class<E> type, String text) {
    List<E> choices = List.of(type.getEnumConstants());
    return choices.stream()
        .filter(choice -> choice.name().equalsIgnoreCase(text))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "give one of " + choices.toString().toLowerCase(Locale.ROOT)));
  }

  private static boolean flag(String text) {
    require(text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false"), "give true or false");
    return Boolean.parseBoolean(text);
  }

  /** Reads a size as {@code -Xmx} does. */
  private static long bytes(String text) {
    int power = "kmg".indexOf(Character.toLowerCase(text.charAt(text.length() - 1))) + 1;
    String digits = power == 0 ? text : text.substring(0, text.length() - 1).strip();
    return Math.multiplyExact(Long.parseLong(digits), 1L << (10 * power));
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }
}
