package org.tactus.examples.optimistic;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import org.tactus.plus.rollback.RollbackOptions;
import org.tactus.plus.rollback.RollbackStatistics;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The rollback manager's settings on an example's command line, and its counters in the output. */
public final class Tuning {
  private static final String PREFIX = "tactus.plus.";

  @SuppressWarnings("NullAway.Init") // Picocli sets it.
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "A setting of the rollback manager, such as saving=infrequent.")
  private Map<String, String> values = new LinkedHashMap<>();

  /** No settings. */
  public Tuning() {}

  /** The settings as one word for {@link #parse}. Refuses the command line if one is wrong. */
  public String settings() {
    StringBuilder word = new StringBuilder("rollback=true");
    values.forEach(
        (key, value) -> {
          if (!RollbackOptions.KEYS.contains(PREFIX + key) || key.equals("endTime")) {
            throw new ParameterException(
                spec.commandLine(),
                "--set " + key + " is not a setting to tune; see docs/rollback.md.");
          }
          word.append(',').append(key).append('=').append(value);
        });
    try {
      parse(word.toString());
    } catch (IllegalArgumentException e) {
      throw new ParameterException(spec.commandLine(), e.getMessage(), e);
    }
    return word.toString();
  }

  /** The options that {@link #settings} stands for. */
  public static RollbackOptions parse(String settings) {
    Properties properties = new Properties();
    for (String setting : settings.split(",(?=\\w+=)", -1)) {
      String[] pair = setting.split("=", 2);
      properties.setProperty(PREFIX + pair[0], pair[1]);
    }
    return RollbackOptions.from(properties);
  }

  /** Whether the settings ask for reverse computation. */
  public static boolean isReverse(String settings) {
    return settings.toLowerCase(Locale.ROOT).contains("saving=reverse");
  }

  /** The main counters, in one line. */
  public static String summary(RollbackStatistics counted) {
    return ("%d events committed, %d rolled back in %d rollbacks (%d cascades, deepest %d),"
            + " %d retractions, %d GVT rounds, at most %d KB kept")
        .formatted(
            counted.committed(),
            counted.rolledBack(),
            counted.rollbacks(),
            counted.cascades(),
            counted.maxDepth(),
            counted.retractions(),
            counted.gvtRounds(),
            counted.peakBytes() / 1024);
  }
}
