package org.tactus.rti.cli;

import hla.rti1516e.exceptions.InvalidLocalSettingsDesignator;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.tactus.rti.operator.Report;
import org.tactus.rti.operator.ReportText;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code tactus why}: who waits for whom and for what, and the cure. */
@Command(
    name = "why",
    description = {
      "Says who waits for whom and for what, and how to end the wait.",
      "It covers time, synchronization points, saves and restores, ownership and back-pressure."
    },
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:No wait lasted for the whole interval.",
      "1:The executive did not answer, or has no such federation.",
      "2:The command line is wrong.",
      "3:A federation is stalled."
    })
final class WhyCommand implements Callable<Integer> {
  private static final int STALLED = 3;

  @SuppressWarnings("NullAway.Init") // Picocli sets it.
  @Spec
  private CommandSpec spec;

  @Mixin private ReportOptions options = new ReportOptions();

  @Override
  public Integer call() throws IOException, InterruptedException, InvalidLocalSettingsDesignator {
    Report report = options.watch();
    PrintWriter out = spec.commandLine().getOut();
    ReportText.why(report).forEach(out::println);
    out.flush();
    return report.anyStuck() ? STALLED : ExitCode.OK;
  }
}
