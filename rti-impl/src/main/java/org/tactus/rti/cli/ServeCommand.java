package org.tactus.rti.cli;

import hla.rti1516e.exceptions.InvalidLocalSettingsDesignator;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.host.Addresses;
import org.tactus.rti.host.ExecutiveServer;
import org.tactus.rti.host.ServerOptions;
import org.tactus.rti.operator.LocalDesk;
import org.tactus.rti.operator.web.WebServer;
import org.tactus.rti.settings.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Runs an executive in the foreground. What no option gives comes from the settings. */
@Command(
    name = "serve",
    description = "Runs an executive, with its live page, until it is interrupted.")
final class ServeCommand implements Callable<Integer> {
  private static final int MOST_LINKS = 10_000;

  @SuppressWarnings("NullAway.Init") // Picocli sets it.
  @Spec
  private CommandSpec spec;

  @Option(
      names = "--port",
      converter = Port.class,
      paramLabel = "PORT",
      description = "The UDP port; 0 picks a free one. Default: TACTUS_PORT, or 8989.")
  private @Nullable Integer port;

  @Option(
      names = "--bind",
      paramLabel = "ADDRESS",
      description = "The address to listen on, such as 0.0.0.0 or ::. Default: loopback.")
  private InetAddress bind = InetAddress.getLoopbackAddress();

  @Option(
      names = "--token",
      paramLabel = "SECRET",
      description =
          "The secret that federates must know; required beyond loopback. Other users of this"
              + " host can read a command line, so prefer TACTUS_TOKEN.")
  private @Nullable String token;

  @Option(
      names = "--saves",
      paramLabel = "DIRECTORY",
      description = "Where federations are saved. Default: ~/.tactus/saves.")
  private @Nullable Path saves;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "How long a federate on another host may be silent. Default: 30.")
  private String timeout = "";

  @Option(
      names = "--max-links",
      paramLabel = "COUNT",
      description = "The most connections at once. Default: ${DEFAULT-VALUE}.")
  private int maxLinks = ServerOptions.DEFAULT_MAX_LINKS;

  @Option(
      names = "--web",
      paramLabel = "PORT",
      converter = Port.class,
      description =
          "The TCP port, always on loopback, of the live page and of /metrics. Default: the UDP"
              + " port's number, or a free one if that is taken.")
  private @Nullable Integer webPort;

  @Option(names = "--no-web", description = "Serves neither the page nor the metrics.")
  private boolean noWeb;

  @Override
  public Integer call() throws IOException, InterruptedException, InvalidLocalSettingsDesignator {
    try (ExecutiveServer server = ExecutiveServer.startAlone(options());
        WebServer web = noWeb ? null : startPage(server)) {
      PrintWriter out = spec.commandLine().getOut();
      out.println("The executive is listening on " + Addresses.format(server.address()) + " (UDP)");
      out.flush();
      if (web != null) {
        WebCommand.announce(web, out);
      }
      server.awaitStop();
    }
    return 0;
  }

  /** Federates do not need the page, so only a port that was asked for must be had. */
  private @Nullable WebServer startPage(ExecutiveServer server) throws IOException {
    LocalDesk desk = new LocalDesk(server, designator(server.address()));
    if (webPort != null) {
      return WebServer.start(webPort, desk);
    }
    String failure = "";
    for (int candidate : new int[] {server.address().getPort(), 0}) {
      try {
        return WebServer.start(candidate, desk);
      } catch (IOException e) {
        failure = String.valueOf(e.getMessage());
      }
    }
    spec.commandLine().getErr().println("There is no live page: " + failure);
    spec.commandLine().getErr().flush();
    return null;
  }

  /** What a command on this host needs beyond the settings that it shares with this one. */
  private String designator(InetSocketAddress address) {
    if (!bind.isAnyLocalAddress() && !bind.equals(InetAddress.getLoopbackAddress())) {
      return Addresses.format(address);
    }
    return port == null ? "" : "port=" + address.getPort();
  }

  private ServerOptions options() throws InvalidLocalSettingsDesignator {
    require(maxLinks >= 1 && maxLinks <= MOST_LINKS, "--max-links must be from 1 to " + MOST_LINKS);
    require(webPort == null || !noWeb, "--web and --no-web exclude each other");
    require(token == null || !token.isBlank(), "--token must not be empty");
    require(timeout.matches("[\\w. ]*"), "--timeout must be a time, such as 30 or 2.5s");
    Settings settings = Settings.resolve("timeout=" + timeout);
    return new ServerOptions(
        new InetSocketAddress(bind, port == null ? settings.port() : port),
        token == null ? settings.token() : token.strip(),
        saves == null ? settings.saveDirectory() : saves.toAbsolutePath(),
        settings.timeout(),
        settings.mtu(),
        maxLinks);
  }

  private void require(boolean condition, String message) {
    if (!condition) {
      throw new ParameterException(spec.commandLine(), message);
    }
  }
}
