package org.tactus.rti.operator;

import java.io.IOException;
import java.time.Duration;
import org.tactus.rti.wire.StatusMessages.Browse;
import org.tactus.rti.wire.StatusMessages.Catalog;
import org.tactus.rti.wire.StatusMessages.Expel;
import org.tactus.rti.wire.StatusMessages.Snapshot;

/** Where the tools put their questions to an executive. Any thread may use it. */
public interface Desk {
  /** How long an executive has to answer. */
  Duration PATIENCE = Duration.ofSeconds(30);

  /** The executive has no such federation or federate. */
  final class NotFound extends IOException {
    private static final long serialVersionUID = 1;

    public NotFound(String message) {
      super(Words.printable(message));
    }
  }

  /** What {@code --settings} a command needs to reach this executive, or empty if none. */
  String designator();

  Snapshot inspect() throws IOException;

  Catalog browse(Browse query) throws IOException;

  void expel(Expel order) throws IOException;
}
