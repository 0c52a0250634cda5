package org.tactus.conformance.runner;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.tactus.conformance.fixture.ChildJvm;
import org.tactus.conformance.fixture.Subject;

/** What the command knows of Tactus, so that testing it needs no options and leaves no trace. */
public final class TactusSetUp {
  /** Lets the checks start an executive in a process of its own, to kill it. */
  public static final Map<String, String> HOST_AND_GUEST =
      Map.of(
          Subject.HOST_SETTINGS, "transport=auto;embedded=true;port={port}",
          Subject.GUEST_SETTINGS,
              "transport=auto;embedded=false;address=127.0.0.1;port={port};connectTimeout=2s");

  private TactusSetUp() {}

  /** Whether settings pick at most a link, so that the run can have an executive of its own. */
  static boolean namesNoExecutive(String settings) {
    return settings.matches("\\s*(transport\\s*=\\s*\\w+\\s*)?");
  }

  /**
   * System properties for an executive inside the worker, on a free port, that saves to a folder.
   */
  public static Map<String, String> privateExecutive(Path folder) throws IOException {
    return Map.of(
        "tactus.embedded",
        "true",
        "tactus.port",
        ChildJvm.freePort(),
        "tactus.saves",
        folder.toString());
  }
}
