package org.tactus.rti.cli;

import hla.rti1516e.exceptions.InvalidLocalSettingsDesignator;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.tactus.rti.operator.RemoteDesk;
import org.tactus.rti.operator.web.WebServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code tactus web}: the page and the metrics of an executive in another process. */
@Command(
    name = "web",
    description = {
      "Serves the live page and metrics of an executive that runs elsewhere.",
      "It is for one that started by itself or is on another host; 'tactus serve' has its own."
    })
final class WebCommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init") // Picocli sets it.
  @Spec
  private CommandSpec spec;

  @Mixin private DeskOptions desk = new DeskOptions();

  @Option(
      names = "--web",
      paramLabel = "PORT",
      converter = Port.class,
      description = "The page's TCP port on loopback. Default: a free one.")
  private int port;

  @Override
  public Integer call() throws IOException, InterruptedException, InvalidLocalSettingsDesignator {
    try (RemoteDesk executive = desk.open()) {
      // A wrong address or token is reported here, rather than on a page.
      executive.inspect();
      try (WebServer web = WebServer.start(port, executive)) {
        announce(web, spec.commandLine().getOut());
        new CountDownLatch(1).await();
      }
    }
    return ExitCode.OK;
  }

  static void announce(WebServer web, PrintWriter out) {
    out.println("The live page is at " + web.address());
    out.flush();
  }
}
