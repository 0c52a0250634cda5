package org.tactus.rti.recording;

import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a replay needs to know of a whole recording before it joins.
 *
 * @param size the bytes that were surveyed, and that are played
 * @param fdd the last FDD, which includes the earlier ones
 * @param retracted the ids of the messages that are retracted
 * @param barriers the labels at which the recorded federation synchronized
 */
record Survey(
    Path file,
    long size,
    Event.Start start,
    String fdd,
    Set<String> retracted,
    Set<String> barriers) {
  static Survey of(Path file) throws IOException, RecordingException {
    long size = Files.size(file);
    try (EventReader reader = new EventReader(file, size)) {
      Event.Start start = reader.start();
      String fdd = null;
      Set<String> retracted = new HashSet<>();
      Set<String> barriers = new HashSet<>();
      for (Event event = reader.next(); event != null; event = reader.next()) {
        if (event instanceof Event.Model model) {
          fdd = model.xml();
        } else if (event instanceof Event.Retraction retraction) {
          retracted.add(retraction.id());
        } else if (event instanceof Event.Synchronization synchronization) {
          barriers.add(synchronization.label());
        }
      }
      if (fdd == null) {
        throw new RecordingException(
            file + " is cut before its object model, so there is nothing to play");
      }
      return new Survey(file, size, start, fdd, retracted, barriers);
    }
  }

  /** Takes the events after the start, numbered from 0. */
  interface Visitor {
    void visit(long index, long elapsedMs, Event event)
        throws RTIexception, IOException, RecordingException;
  }

  /** Reads the recording again, and returns where it is cut, or null. */
  @Nullable String forEach(Visitor visitor) throws RTIexception, IOException, RecordingException {
    try (EventReader reader = new EventReader(file, size)) {
      reader.start();
      long index = 0;
      for (Event event = reader.next(); event != null; event = reader.next()) {
        visitor.visit(index++, reader.elapsedMs(), event);
      }
      return reader.cut();
    }
  }
}
