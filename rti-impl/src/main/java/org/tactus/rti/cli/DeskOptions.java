package org.tactus.rti.cli;

import hla.rti1516e.exceptions.InvalidLocalSettingsDesignator;
import org.tactus.rti.operator.RemoteDesk;
import picocli.CommandLine.Option;

/** How the operator's commands find their executive. */
final class DeskOptions {
  @Option(
      names = "--settings",
      paramLabel = "TEXT",
      description =
          "The local settings designator, such as host:port. The rest, such as TACTUS_TOKEN,"
              + " is found as for a federate. No executive is started.")
  private String settings = "";

  RemoteDesk open() throws InvalidLocalSettingsDesignator {
    return new RemoteDesk(settings);
  }
}
