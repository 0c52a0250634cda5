package org.tactus.examples.launch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A temporary directory that goes, with all in it, when it is closed. */
public record Scratch(Path path) implements AutoCloseable {
  /** Creates an empty one. */
  public static Scratch create() throws IOException {
    return new Scratch(Files.createTempDirectory("tactus-example"));
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(path)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
