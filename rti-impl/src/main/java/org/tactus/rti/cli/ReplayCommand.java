package org.tactus.rti.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.recording.Outcome;
import org.tactus.rti.recording.RecordingException;
import org.tactus.rti.recording.Replayer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code tactus replay}: plays a recording into a federation. */
@Command(
    name = "replay",
    description = {
      "Plays a recording into a federation, in logical time.",
      "A recording that is cut plays up to the cut, and the exit code is then 3."
    })
final class ReplayCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "A file from tactus record.")
  private @Nullable Path file;

  @Option(
      names = "--federation",
      paramLabel = "NAME",
      description = "Default: the one that was recorded. It is created if it does not exist.")
  private @Nullable String federation;

  @Option(
      names = "--settings",
      paramLabel = "TEXT",
      description = "The local settings designator, such as host:port.")
  private String settings = "";

  @Option(
      names = "--speed",
      paramLabel = "FACTOR",
      description = "A multiple of the recorded wall-clock pace. Default: 1.")
  private double speed = 1;

  @Option(names = "--fast", description = "Plays as fast as the regulating subscribers advance.")
  private boolean fast;

  @Option(names = "--no-sync", description = "Leaves out the recorded synchronization points.")
  private boolean noSync;

  @Option(
      names = "--wait-for",
      paramLabel = "LABEL",
      description = "Starts when another federate has registered this synchronization point.")
  private @Nullable String waitFor;

  @Option(
      names = "--delay",
      paramLabel = "SECONDS",
      converter = RecordingConsole.Seconds.class,
      description = "Holds time for so long at the start, for subscribers to join.")
  private Duration delay = Duration.ZERO;

  @Override
  public Integer call() throws RecordingException {
    RecordingConsole console = new RecordingConsole(Objects.requireNonNull(spec).commandLine());
    if (Double.isNaN(speed) || speed <= 0) {
      throw new ParameterException(
          console.line(), "--speed is " + speed + "; give a positive number, or --fast.");
    }
    Replayer replayer =
        new Replayer(
            new Replayer.Options(
                settings,
                federation,
                Objects.requireNonNull(file),
                fast ? Double.POSITIVE_INFINITY : speed,
                !noSync,
                waitFor,
                delay),
            console::say);
    Outcome outcome = console.runUntilInterrupted(replayer::run, replayer::stop);
    console.say("Played " + outcome.messages() + " messages.");
    return console.exitCode(outcome, "played");
  }
}
