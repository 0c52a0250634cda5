package org.tactus.rti.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.recording.Dump;
import org.tactus.rti.recording.Recorder;
import org.tactus.rti.recording.RecordingException;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code tactus record}: writes a federation's traffic to a file, or prints such a file. */
@Command(
    name = "record",
    customSynopsis = {
      "tactus record [OPTIONS] FEDERATION FILE",
      "       tactus record --dump FILE"
    },
    description = {
      "Writes a federation's traffic to a file, or prints such a file.",
      "It records until the other federates have come and gone, or until Ctrl-C."
    })
final class RecordCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "FEDERATION",
      description = "The federation's name.")
  private @Nullable String federation;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "FILE",
      description = "A file that does not exist yet.")
  private @Nullable Path file;

  @Option(
      names = "--dump",
      paramLabel = "FILE",
      description = "Prints a recording, with values decoded by the FOM's datatypes.")
  private @Nullable Path dump;

  @Option(
      names = "--settings",
      paramLabel = "TEXT",
      description = "The local settings designator, such as host:port.")
  private String settings = "";

  @Option(
      names = "--fom",
      paramLabel = "MODULE",
      description =
          "Creates the federation from this module if it does not exist, so that nothing is missed. Repeat it for each module.")
  private List<Path> modules = new ArrayList<>();

  @Option(
      names = "--time",
      paramLabel = "NAME",
      description = "The time type of a federation that it creates. Default: ${DEFAULT-VALUE}.")
  private String timeImplementation = "HLAfloat64Time";

  @Option(
      names = "--request-updates",
      description = "Asks for the values of each instance, for a recording that starts late.")
  private boolean requestUpdates;

  @Option(names = "--stay", description = "Goes on when the other federates have left.")
  private boolean stay;

  @Option(
      names = "--duration",
      paramLabel = "SECONDS",
      converter = RecordingConsole.Seconds.class,
      description = "Stops after so long.")
  private @Nullable Duration duration;

  @Override
  public Integer call() throws RecordingException {
    RecordingConsole console = new RecordingConsole(Objects.requireNonNull(spec).commandLine());
    if (dump != null && federation == null) {
      return console.exitCode(Dump.print(dump, console::say), "printed");
    }
    if (dump != null || federation == null || file == null) {
      throw new ParameterException(
          console.line(), "Give either FEDERATION and FILE, or --dump FILE.");
    }
    Recorder recorder =
        new Recorder(
            new Recorder.Options(
                settings,
                federation,
                file,
                modules,
                timeImplementation,
                requestUpdates,
                stay,
                duration),
            console::say);
    console.runUntilInterrupted(recorder::run, recorder::stop);
    return ExitCode.OK;
  }
}
