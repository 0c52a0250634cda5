package org.tactus.rti.cli;

import hla.rti1516e.exceptions.InvalidLocalSettingsDesignator;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.tactus.rti.operator.RemoteDesk;
import org.tactus.rti.operator.Words;
import org.tactus.rti.wire.StatusMessages.Expel;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code tactus resign}: removes a federate that will not go on. */
@Command(
    name = "resign",
    description = {
      "Removes a dead or stuck federate from its federation.",
      "Its connection ends, and the federation's automatic resign directive decides what becomes"
          + " of its instances. Its process is left alone, and gets connectionLost."
    },
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:The federate is resigned.",
      "1:The executive did not answer, or has no such federation or federate.",
      "2:The command line is wrong."
    })
final class ResignCommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init") // Picocli sets it.
  @Spec
  private CommandSpec spec;

  @Mixin private DeskOptions desk = new DeskOptions();

  @Parameters(index = "0", paramLabel = "FEDERATION", description = "The federation's name.")
  private String federation = "";

  @Parameters(index = "1", paramLabel = "FEDERATE", description = "The federate's name.")
  private String federate = "";

  @Override
  public Integer call() throws IOException, InvalidLocalSettingsDesignator {
    try (RemoteDesk executive = desk.open()) {
      executive.expel(new Expel(federation, federate, 0));
    }
    PrintWriter out = spec.commandLine().getOut();
    out.println("Resigned " + Words.name(federate) + " from " + Words.name(federation) + ".");
    out.flush();
    return ExitCode.OK;
  }
}
