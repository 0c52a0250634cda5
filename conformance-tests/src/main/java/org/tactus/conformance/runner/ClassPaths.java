package org.tactus.conformance.runner;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Puts together a worker's class path. */
final class ClassPaths {
  private ClassPaths() {}

  /** This JVM's own, which has the suite and Tactus. */
  static String own() {
    return System.getProperty("java.class.path");
  }

  /** The suite with another RTI, and with neither Tactus nor Tactus's copy of the API. */
  static String withRti(String rti) {
    return Stream.concat(entries(own()).filter(entry -> !hasApiOrRti(entry)), Stream.of(rti))
        .collect(joining(File.pathSeparator));
  }

  /** The entries that name no file. A last {@code *} stands for a folder's jars, as for java. */
  static List<String> missing(String classPath) {
    return entries(classPath)
        .filter(entry -> !new File(entry.replaceFirst("\\*$", ".")).exists())
        .toList();
  }

  private static Stream<String> entries(String classPath) {
    return Stream.of(classPath.split(File.pathSeparator, -1)).filter(entry -> !entry.isEmpty());
  }

  private static boolean hasApiOrRti(String entry) {
    try (var loader = new URLClassLoader(new URL[] {Path.of(entry).toUri().toURL()}, null)) {
      return loader.findResource("hla/rti1516e/RTIambassador.class") != null
          || loader.findResource("META-INF/services/hla.rti1516e.RtiFactory") != null;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
