package org.tactus.rti.cli;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.tactus.fom.value.ValueText;
import org.tactus.rti.recording.Outcome;
import org.tactus.rti.recording.RecordingException;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** What {@code record} and {@code replay} share: their output, Ctrl-C and exit codes. */
record RecordingConsole(CommandLine line) {
  private static final int CUT = 3;
  private static final int GRACE_SECONDS = 10;

  interface Job {
    Outcome run() throws RecordingException;
  }

  /** Reads a number of seconds, up to about thirty years. */
  static final class Seconds implements ITypeConverter<Duration> {
    @Override
    public Duration convert(String text) {
      if (!text.matches("\\d{1,9}(\\.\\d+)?")) {
        throw new TypeConversionException("'" + text + "' is not a number of seconds, such as 2.5");
      }
      return Duration.ofMillis(Math.round(Double.parseDouble(text) * 1000));
    }
  }

  void say(String text) {
    line.getOut().println(ValueText.printable(text));
    line.getOut().flush();
  }

  int exitCode(Outcome outcome, String verb) {
    if (outcome.cut() == null) {
      return ExitCode.OK;
    }
    line.getErr()
        .println(
            outcome.cut()
                + "; the "
                + outcome.messages()
                + " messages before that were "
                + verb
                + ".");
    line.getErr().flush();
    return CUT;
  }

  /** Runs a job. Ctrl-C stops it, and lets it close its file and resign before the JVM ends. */
  Outcome runUntilInterrupted(Job job, Runnable stop) throws RecordingException {
    CountDownLatch done = new CountDownLatch(1);
    Thread hook =
        new Thread(
            () -> {
              stop.run();
              try {
                if (!done.await(GRACE_SECONDS, TimeUnit.SECONDS)) {
                  line.getErr().println("It did not stop within " + GRACE_SECONDS + " s.");
                }
              } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
              }
            },
            "tactus-stop");
    Runtime.getRuntime().addShutdownHook(hook);
    try {
      return job.run();
    } finally {
      done.countDown();
    }
  }
}
