package org.tactus.examples.bench;

import hla.rti1516e.CallbackModel;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tactus.examples.launch.ExampleCommand;
import org.tactus.examples.launch.Jvm;
import org.tactus.examples.launch.LocalFederation;
import org.tactus.examples.launch.Transport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tactus bench}. */
@Command(
    name = "bench",
    description = "Measures this or any other IEEE 1516-2010 Java RTI, with a JVM per federate.")
public final class BenchCommand extends ExampleCommand {
  private static final List<String> JVM_OPTIONS =
      List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=4", "-Xmx2g");

  enum Callbacks {
    EVOKED,
    IMMEDIATE
  }

  @Parameters(
      paramLabel = "KIND[:FEDERATES]",
      description = "Kinds: latency, throughput, steps, phold, creep, objects.")
  private List<String> scenarios =
      List.of(
          "latency:2",
          "throughput:2",
          "throughput:4",
          "steps:2",
          "steps:8",
          "phold:4",
          "creep:2",
          "objects:2");

  @Option(
      names = "--rti",
      paramLabel = "CLASSPATH",
      showDefaultValue = Visibility.NEVER,
      description = "Another RTI's class path. Start its central component first, if it has one.")
  private @Nullable String rti;

  @Option(
      names = "--settings",
      paramLabel = "TEXT",
      showDefaultValue = Visibility.NEVER,
      description = "The federates' local settings designator.")
  private String settings = "";

  @Option(names = "--callbacks", paramLabel = "MODEL", description = "evoked or immediate.")
  private Callbacks callbacks = Callbacks.EVOKED;

  @Option(names = "--millis", paramLabel = "N", description = "The length of the measured round.")
  private long millis = 1000;

  @Option(names = "--runs", paramLabel = "N", description = "Reports the median of so many runs.")
  private int runs = 1;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "Fails a run that hangs for so long.")
  private long timeoutSeconds = 60;

  @Option(
      names = "--jvm-option",
      paramLabel = "OPTION",
      showDefaultValue = Visibility.NEVER,
      description = "An option for the federates' JVMs. May be repeated.")
  private List<String> jvmOptions = List.of();

  @Option(names = "--verbose", description = "Shows what the federates print.")
  private boolean verbose;

  @Override
  protected boolean run() throws IOException, InterruptedException, URISyntaxException {
    requireRange("--millis", millis, 1, 600_000);
    requireRange("--runs", runs, 1, 99);
    requireRange("--timeout", timeoutSeconds, 1, 86_400);
    require(
        rti == null || transport() == Transport.AUTO,
        "--transport is for Tactus; give another RTI its settings with --settings.");
    List<Trial> trials = scenarios.stream().map(this::parse).toList();
    Jvm jvm = new Jvm(classPath(), JVM_OPTIONS).with(jvmOptions);

    Figure tcp = TcpYardstick.measure();
    print(
        "%s, %s callbacks, %d cores, Java %s",
        rti == null ? "Tactus, transport=" + transport() : rti,
        callbacks.name().toLowerCase(Locale.ROOT),
        Runtime.getRuntime().availableProcessors(),
        System.getProperty("java.version"));
    print("A TCP round trip on loopback takes %.1f us.%n", tcp.value());
    print("%-14s %14s %-14s %12s", "scenario", "figure", "unit", "in TCP units");
    boolean allRan = true;
    for (Trial trial : trials) {
      try {
        Figure figure = median(trial, jvm);
        print(
            "%-14s %,14.1f %-14s %12.3f%s",
            trial,
            figure.value(),
            trial.kind().unit,
            figure.inUnitsOf(tcp),
            figure.isLatency() ? String.format(Locale.ROOT, "   p99 %.1f us", figure.p99()) : "");
      } catch (IOException e) {
        print("%-14s FAILED: %s", trial, String.valueOf(e.getMessage()));
        allRan = false;
      }
    }
    return allRan;
  }

  /** Another RTI comes with its own API classes, and with nothing of Tactus but the federates. */
  private String classPath() throws URISyntaxException {
    if (rti == null) {
      return Jvm.ofThisClassPath().classPath();
    }
    for (String entry : rti.split(File.pathSeparator, -1)) {
      require(
          new File(entry.replaceFirst("\\*$", ".")).exists(),
          "--rti names '" + entry + "', which does not exist.");
    }
    URL federates = Workload.class.getProtectionDomain().getCodeSource().getLocation();
    return rti + File.pathSeparator + Path.of(federates.toURI());
  }

  private Figure median(Trial trial, Jvm jvm) throws IOException, InterruptedException {
    List<Figure> figures = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      figures.add(measure(trial, jvm));
    }
    figures.sort(Comparator.comparingDouble(Figure::value));
    return figures.get(runs / 2);
  }

  private Figure measure(Trial trial, Jvm jvm) throws IOException, InterruptedException {
    Duration round = Duration.ofMillis(millis);
    Runner runner =
        new Runner(
            settings,
            callbacks == Callbacks.EVOKED ? CallbackModel.HLA_EVOKED : CallbackModel.HLA_IMMEDIATE,
            round,
            // The growing rounds, the warm-up and the measurement together take less than five.
            round.multipliedBy(5).plusSeconds(timeoutSeconds),
            verbose ? out() : new PrintWriter(PrintWriter.nullWriter()));
    if (rti != null) {
      return runner.run(trial, jvm);
    }
    try (LocalFederation executive =
        LocalFederation.start(transport(), out(), JVM_OPTIONS.toArray(String[]::new))) {
      return runner.run(trial, jvm.with(executive.settings()));
    }
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
  private void print(String format, Object... args) {
    out().println(String.format(Locale.ROOT, format, args));
  }

  private Trial parse(String scenario) {
    try {
      return Trial.parse(scenario);
    } catch (IllegalArgumentException e) {
      throw misuse(e.getMessage() + ".");
    }
  }
}
