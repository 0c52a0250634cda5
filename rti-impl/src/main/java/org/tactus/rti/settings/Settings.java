package org.tactus.rti.settings;

import hla.rti1516e.exceptions.InvalidLocalSettingsDesignator;
import java.lang.System.Logger.Level;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.settings.Source.Entry;

/**
 * A federate's settings. Each comes from the first of these that gives it: the local settings
 * designator, the {@code tactus.*} system properties, the {@code TACTUS_*} variables, and {@code
 * tactus.properties} in the working directory.
 */
public final class Settings {
  /** The executive's UDP port, unless another is set. */
  public static final int DEFAULT_PORT = 8989;

  private static final Pattern DURATION = Pattern.compile("(\\d{1,7}(?:\\.\\d+)?) *(ms|s|m|min)?");
  private static final Set<Set<String>> REPORTED = ConcurrentHashMap.newKeySet();

  private final Map<Key, Entry> entries;
  private final int port;
  private final int mtu;
  private final Transport transport;
  private final boolean embedded;
  private final boolean immediateCallbacks;
  private final Duration timeout;
  private final Duration connectTimeout;
  private final Duration idleExit;
  private final Path saveDirectory;

  private Settings(Map<Key, Entry> entries) throws InvalidLocalSettingsDesignator {
    this.entries = entries;
    port = number(entries.get(Key.PORT), 1, 65_535, DEFAULT_PORT);
    mtu = number(entries.get(Key.MTU), 576, 65_535, 1280);
    transport = transport(entries.get(Key.TRANSPORT));
    embedded = isOn(entries.get(Key.EMBEDDED));
    immediateCallbacks = isOn(entries.get(Key.IMMEDIATE_CALLBACKS));
    timeout = duration(entries.get(Key.TIMEOUT), 30);
    connectTimeout = duration(entries.get(Key.CONNECT_TIMEOUT), 4);
    idleExit = duration(entries.get(Key.IDLE_EXIT), 60);
    saveDirectory = directory(entries.get(Key.SAVES));
  }

  /** The settings of a federate that connects with this designator, which may be null or empty. */
  public static Settings resolve(@Nullable String designator)
      throws InvalidLocalSettingsDesignator {
    return resolve(
        designator == null ? "" : designator,
        System.getProperties(),
        System.getenv(),
        Path.of("tactus.properties"));
  }

  static Settings resolve(
      String designator, Map<?, ?> properties, Map<String, String> environment, Path file)
      throws InvalidLocalSettingsDesignator {
    Map<Key, Entry> entries = new EnumMap<>(Key.class);
    Set<String> foreign = new TreeSet<>();
    for (Source source :
        List.of(
            Source.ofOptionalFile(file),
            Source.ofVariables(environment, "TACTUS_", "the environment"),
            Source.ofVariables(properties, "tactus.", "the system properties"),
            Source.ofDesignator(designator))) {
      entries.putAll(source.entries());
      foreign.addAll(source.foreignNames());
    }
    if (!foreign.isEmpty() && REPORTED.add(foreign)) {
      System.getLogger(Settings.class.getName())
          .log(Level.INFO, "Ignoring settings that Tactus does not have: " + foreign);
    }
    return new Settings(entries);
  }

  /**
   * The settings of a federate that gives no designator.
   *
   * @throws IllegalArgumentException if a property, a variable or the file holds a bad value
   */
  public static Settings defaults() {
    try {
      return resolve("");
    } catch (InvalidLocalSettingsDesignator e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /** The executive's host, or null for the one on loopback that starts by itself. */
  public @Nullable String host() {
    return text(Key.ADDRESS);
  }

  /** The executive's UDP port. */
  public int port() {
    return port;
  }

  /** The longest IP packet to send between hosts, in bytes. */
  public int mtu() {
    return mtu;
  }

  /** The kind of link. */
  public Transport transport() {
    return transport;
  }

  /** Whether the executive, if there is none yet, runs in this process. */
  public boolean embedded() {
    return embedded;
  }

  /** Whether an HLA 1.3 or IEEE 1516-2000 federate gets callbacks without ticking or evoking. */
  public boolean immediateCallbacks() {
    return immediateCallbacks;
  }

  /** The secret that the executive and its federates share. */
  public @Nullable String token() {
    String token = text(Key.TOKEN);
    // Systems differ in how they store an accent that was typed alike.
    return token == null ? null : Normalizer.normalize(token, Normalizer.Form.NFC);
  }

  /** How long either end of a link between hosts may be silent before it counts as lost. */
  public Duration timeout() {
    return timeout;
  }

  /** Whether the timeout was set, and so overrides the executive's. */
  public boolean hasTimeout() {
    return entries.containsKey(Key.TIMEOUT);
  }

  /** How long to wait for an executive to answer. */
  public Duration connectTimeout() {
    return connectTimeout;
  }

  /** How long an executive that started by itself stays without federates. */
  public Duration idleExit() {
    return idleExit;
  }

  /** Further JVM options for an executive that starts by itself. */
  public List<String> jvmOptions() {
    String options = text(Key.JVM_OPTIONS);
    return options == null ? List.of() : List.of(options.split("\\s+"));
  }

  /** The time type of a federation whose creator names none. */
  public @Nullable String timeType() {
    return text(Key.TIME_TYPE);
  }

  /** Where an executive that this process starts keeps its saves, as an absolute path. */
  public Path saveDirectory() {
    return saveDirectory;
  }

  private @Nullable String text(Key key) {
    Entry entry = entries.get(key);
    return entry == null ? null : entry.value();
  }

  private static int number(@Nullable Entry entry, int least, int most, int otherwise)
      throws InvalidLocalSettingsDesignator {
    if (entry == null) {
      return otherwise;
    }
    int number = entry.value().matches("\\d{1,9}") ? Integer.parseInt(entry.value()) : -1;
    if (number < least || number > most) {
      throw entry.refuse("a number from " + least + " to " + most);
    }
    return number;
  }

  private static Transport transport(@Nullable Entry entry) throws InvalidLocalSettingsDesignator {
    if (entry == null) {
      return Transport.AUTO;
    }
    try {
      return Transport.valueOf(entry.value().toUpperCase(Locale.ROOT));
    } catch (IllegalArgumentException unknown) {
      throw entry.refuse("auto, udp, ipc or memory");
    }
  }

  private static boolean isOn(@Nullable Entry entry) throws InvalidLocalSettingsDesignator {
    if (entry == null) {
      return false;
    }
    return switch (entry.value().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on", "1" -> true;
      case "false", "no", "off", "0" -> false;
      default -> throw entry.refuse("true or false");
    };
  }

  private static Duration duration(@Nullable Entry entry, int otherwiseSeconds)
      throws InvalidLocalSettingsDesignator {
    if (entry == null) {
      return Duration.ofSeconds(otherwiseSeconds);
    }
    Matcher parts = DURATION.matcher(entry.value().toLowerCase(Locale.ROOT));
    if (parts.matches()) {
      String unit = parts.group(2);
      int unitMs = unit == null || unit.equals("s") ? 1000 : unit.equals("ms") ? 1 : 60_000;
      long ms = Math.round(Double.parseDouble(parts.group(1)) * unitMs);
      if (ms >= 500) {
        return Duration.ofMillis(ms);
      }
    }
    throw entry.refuse("a time of at least half a second, such as 30, 2.5s, 800ms or 5m");
  }

  private static Path directory(@Nullable Entry entry) throws InvalidLocalSettingsDesignator {
    if (entry == null) {
      return Path.of(System.getProperty("user.home"), ".tactus", "saves").toAbsolutePath();
    }
    try {
      return Path.of(entry.value()).toAbsolutePath();
    } catch (InvalidPathException e) {
      throw entry.refuse("a directory's path");
    }
  }
}
