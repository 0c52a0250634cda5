package org.tactus.rti.host;

import hla.rti1516e.exceptions.ConnectionFailed;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.executive.Executives;
import org.tactus.rti.link.Link;
import org.tactus.rti.settings.Settings;
import org.tactus.rti.settings.Transport;

/** Opens the link that a federate's settings ask for. */
public final class Links {
  private static @Nullable MemoryExecutive memory;

  private Links() {}

  /** Connects to the executive, and starts one first if the settings allow it. */
  public static Link open(Settings settings) throws ConnectionFailed {
    if (settings.transport() == Transport.MEMORY) {
      return memory(settings).connect();
    }
    throw new ConnectionFailed("This build has only transport=memory");
  }

  private static synchronized MemoryExecutive memory(Settings settings) {
    if (memory == null) {
      memory = new MemoryExecutive(out -> Executives.create(out, settings.saveDirectory()));
    }
    return memory;
  }
}
