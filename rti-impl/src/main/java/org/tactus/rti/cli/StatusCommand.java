package org.tactus.rti.cli;

import hla.rti1516e.exceptions.InvalidLocalSettingsDesignator;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.tactus.rti.operator.Report;
import org.tactus.rti.operator.ReportJson;
import org.tactus.rti.operator.ReportText;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code tactus status}: how the federations of a running executive stand. */
@Command(
    name = "status",
    description = "Shows federations and federates: time, lookahead, GALT, queues and rates.",
    footer = {
      "",
      "MODE is R for regulating and C for constrained. RO and TSO are the federate's",
      "queues, BACKLOG waits for it in the executive, IDLE is since its last call."
    },
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:The executive answered.",
      "1:It did not, or has no such federation.",
      "2:The command line is wrong."
    })
final class StatusCommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init") // Picocli sets it.
  @Spec
  private CommandSpec spec;

  @Mixin private ReportOptions options = new ReportOptions();

  @Option(names = "--json", description = "Prints one JSON object, which also has the waits.")
  private boolean json;

  @Override
  public Integer call() throws IOException, InterruptedException, InvalidLocalSettingsDesignator {
    Report report = options.watch();
    PrintWriter out = spec.commandLine().getOut();
    (json ? List.of(ReportJson.of(report)) : ReportText.status(report)).forEach(out::println);
    out.flush();
    return ExitCode.OK;
  }
}
