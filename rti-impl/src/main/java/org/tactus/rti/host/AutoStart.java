package org.tactus.rti.host;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.Charset;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.agrona.CloseHelper;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.host.aeron.Account;
import org.tactus.rti.settings.Settings;

/**
 * One federate's attempt to get a detached executive onto a loopback port. Only one process can
 * bind the port, so a race always ends on one executive; a lock file spares the losers' JVMs.
 */
final class AutoStart implements AutoCloseable {
  private static final int MAX_LAUNCHES = 3;
  private static final int MAX_QUOTED_LOG = 1000;

  private final Settings settings;
  private @Nullable Path lockFile;
  private @Nullable FileChannel lock;
  private @Nullable Process child;
  private long logStart;
  private int launches;

  AutoStart(Settings settings) {
    this.settings = settings;
  }

  /**
   * Does the next thing that is needed, while the port does not answer.
   *
   * @param vacant whether nothing seems to listen on the port
   * @return whether an executive is on its way, from this process or another
   */
  boolean advance(boolean vacant) throws IOException {
    if (child != null && child.isAlive()) {
      return true;
    }
    Path directory = userDirectory();
    Path log = directory.resolve("executive-" + settings.port() + ".log");
    if (child != null && child.exitValue() != DetachedExecutive.PORT_TAKEN) {
      throw new IOException(
          "the executive that was started ended with code %d; %s says: %s"
              .formatted(child.exitValue(), log, quote(log)));
    }
    if (lock == null && !tryLock(directory.resolve("start-" + settings.port() + ".lock"))) {
      return true;
    }
    if (!vacant || launches == MAX_LAUNCHES) {
      return false;
    }
    launches++;
    logStart = log.toFile().length();
    child = launch(directory, log);
    return true;
  }

  boolean hasLaunched() {
    return launches > 0;
  }

  private boolean tryLock(Path file) throws IOException {
    FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    try {
      if (channel.tryLock() != null) {
        lock = channel;
        lockFile = file;
      }
    } catch (OverlappingFileLockException anotherThreadHasIt) {
      return false;
    } finally {
      if (lock == null) {
        channel.close();
      }
    }
    return lock != null;
  }

  private Process launch(Path directory, Path log) throws IOException {
    List<String> command = new ArrayList<>(detachment());
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    if (settings.jvmOptions().stream().noneMatch(option -> option.matches("-XX:\\+Use\\w+GC"))) {
      command.add("-XX:+UseSerialGC");
    }
    command.add("-Djava.io.tmpdir=" + directory.getParent());
    command.addAll(settings.jvmOptions());
    command.addAll(List.of(DetachedExecutive.class.getName(), log.toString()));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(directory.toFile())
            .redirectErrorStream(true)
            .redirectOutput(Redirect.appendTo(log.toFile()));
    passSettings(builder.environment());
    Process process = builder.start();
    process.getOutputStream().close();
    return process;
  }

  /**
   * What gives the executive a process group of its own, so that it outlives a signal to the
   * federate's, such as Ctrl-C. A session of its own is the second choice: Linux schedules each
   * session apart, and the federates' yields would no longer reach the executive.
   */
  private static List<String> detachment() {
    if (Files.isExecutable(Path.of("/bin/bash"))) {
      // With -p, bash reads no start-up file and no options from the environment.
      return List.of("/bin/bash", "-p", "-c", "set -m; \"$@\" & set +m; wait $!", "tactus-starter");
    }
    return Files.isExecutable(Path.of("/usr/bin/setsid")) ? List.of("/usr/bin/setsid") : List.of();
  }

  /** Other users can read a command line, but not an environment. */
  private void passSettings(Map<String, String> environment) {
    // These may hold the federate's debugger or agents.
    environment
        .keySet()
        .removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    environment.keySet().removeIf(name -> name.startsWith("TACTUS_"));
    environment.put("CLASSPATH", classPath());
    environment.put("TACTUS_PORT", Integer.toString(settings.port()));
    environment.put("TACTUS_SAVES", settings.saveDirectory().toString());
    environment.put("TACTUS_IDLE_EXIT", settings.idleExit().toMillis() / 1000.0 + "s");
    if (settings.token() != null) {
      environment.put("TACTUS_TOKEN", settings.token());
    }
  }

  /** The federate's whole class path, as the executive may need its logical time factory. */
  private static String classPath() {
    Set<String> entries = new LinkedHashSet<>();
    CodeSource own = AutoStart.class.getProtectionDomain().getCodeSource();
    if (own != null && own.getLocation() != null) {
      addFile(entries, own.getLocation());
    }
    for (ClassLoader l = AutoStart.class.getClassLoader(); l != null; l = l.getParent()) {
      if (l instanceof URLClassLoader loader) {
        for (URL url : loader.getURLs()) {
          addFile(entries, url);
        }
      }
    }
    for (String property : List.of("java.class.path", "jdk.module.path")) {
      for (String entry : System.getProperty(property, "").split(File.pathSeparator, -1)) {
        if (!entry.isEmpty()) {
          entries.add(new File(entry).getAbsolutePath());
        }
      }
    }
    return String.join(File.pathSeparator, entries);
  }

  private static void addFile(Set<String> entries, URL url) {
    if (url.getProtocol().equals("file")) {
      try {
        entries.add(new File(url.toURI()).getPath());
      } catch (URISyntaxException | IllegalArgumentException notEscaped) {
        entries.add(url.getPath());
      }
    }
  }

  private static Path userDirectory() throws IOException {
    String user = System.getProperty("user.name", "").replaceAll("[^\\w.-]", "_");
    Path directory =
        Path.of(System.getProperty("java.io.tmpdir"), "tactus-" + user).toAbsolutePath();
    try {
      if (directory.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.createDirectory(
            directory,
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
      } else {
        Files.createDirectory(directory);
      }
    } catch (FileAlreadyExistsException e) {
      if (!Account.owns(directory)) {
        throw new IOException(directory + " is another user's; remove it or set java.io.tmpdir", e);
      }
    }
    return directory;
  }

  private String quote(Path log) throws IOException {
    try (var in = Files.newInputStream(log)) {
      in.skipNBytes(logStart);
      return new String(in.readNBytes(MAX_QUOTED_LOG), Charset.defaultCharset()).strip();
    }
  }

  @Override
  public void close() {
    if (lockFile != null) {
      boolean unused = lockFile.toFile().delete();
    }
    CloseHelper.quietClose(lock);
  }
}
