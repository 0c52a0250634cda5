package org.tactus.rti.host;

import hla.rti1516e.exceptions.InvalidLocalSettingsDesignator;
import java.io.IOException;
import java.net.BindException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.tactus.rti.settings.Settings;

/** The process of an executive that a federate has started. Its settings are in its environment. */
public final class DetachedExecutive {
  /** The exit code when the port is taken, most likely by an executive that won a race. */
  static final int PORT_TAKEN = 3;

  private DetachedExecutive() {}

  /** Serves until no federate has come for a while. The argument names the log. */
  public static void main(String[] args)
      throws IOException, InterruptedException, InvalidLocalSettingsDesignator {
    Settings settings = Settings.resolve("");
    Path log = Path.of(args[0]);
    ExecutiveServer server;
    try {
      server = ExecutiveServer.startAlone(ServerOptions.onLoopback(settings.port(), settings));
    } catch (BindException e) {
      System.exit(PORT_TAKEN);
      return;
    }
    Runtime.getRuntime().addShutdownHook(new Thread(() -> deleteIfEmpty(log)));
    server.stopWhenIdleFor(settings.idleExit());
    server.awaitStop();
  }

  private static void deleteIfEmpty(Path log) {
    try {
      if (Files.size(log) == 0) {
        Files.delete(log);
      }
    } catch (IOException openOrGone) {
      // The next executive on this port appends to it.
    }
  }
}
