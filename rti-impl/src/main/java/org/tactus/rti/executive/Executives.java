package org.tactus.rti.executive;

import java.nio.file.Path;
import org.tactus.rti.link.Outbound;

/** Makes the executive that a real host runs. */
public final class Executives {
  private Executives() {}

  public static Executive create(Outbound outbound, Path saveDirectory) {
    return create(outbound, saveDirectory, Room.UNLIMITED);
  }

  public static Executive create(Outbound outbound, Path saveDirectory, Room room) {
    return new Executive(
        outbound, new FileSaveStore(saveDirectory), new ClassPathTimeTypes(), room);
  }
}
