package org.tactus.rti.cli;

import hla.rti1516e.exceptions.InvalidLocalSettingsDesignator;
import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.operator.RemoteDesk;
import org.tactus.rti.operator.Report;
import org.tactus.rti.wire.StatusMessages.Snapshot;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code status} and {@code why} share: which federations to watch, and for how long. */
final class ReportOptions {
  @Mixin private DeskOptions desk = new DeskOptions();

  @Parameters(arity = "0..1", paramLabel = "FEDERATION", description = "Only this federation.")
  private @Nullable String federation;

  @Option(
      names = "--interval",
      paramLabel = "SECONDS",
      converter = RecordingConsole.Seconds.class,
      description = "How long to watch, for rates and to see whether a wait lasts. Default: 1.")
  private Duration interval = Duration.ofSeconds(1);

  Report watch() throws IOException, InterruptedException, InvalidLocalSettingsDesignator {
    try (RemoteDesk executive = desk.open()) {
      Snapshot before = executive.inspect();
      Thread.sleep(interval.toMillis());
      Report report = new Report(before, executive.inspect(), executive.designator());
      return federation == null ? report : report.only(federation);
    }
  }
}
