package org.tactus.examples.launch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** How a child JVM starts: its class path, and its options, of which later ones win. */
public record Jvm(String classPath, List<String> options) {
  /** Copies the options. */
  public Jvm {
    options = List.copyOf(options);
  }

  /** This JVM's class path, with options that suit several short runs on few cores. */
  public static Jvm ofThisClassPath() {
    return new Jvm(
        System.getProperty("java.class.path"),
        List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-Xshare:auto", "-Xmx512m"));
  }

  /** The same, with the optimizing compiler: slower to start, and right for measurements. */
  public Jvm optimizing() {
    return with(List.of("-XX:TieredStopAtLevel=4"));
  }

  /** The same, with more options. */
  public Jvm with(List<String> more) {
    List<String> all = new ArrayList<>(options);
    all.addAll(more);
    return new Jvm(classPath, all);
  }

  List<String> command(String mainClass, List<String> args) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(options);
    command.addAll(List.of("-cp", classPath, Tether.class.getName()));
    command.add(Long.toString(ProcessHandle.current().pid()));
    command.add(mainClass);
    command.addAll(args);
    return command;
  }
}
