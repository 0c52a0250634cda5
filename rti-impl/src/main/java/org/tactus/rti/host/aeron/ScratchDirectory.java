package org.tactus.rti.host.aeron;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.UserPrincipal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.agrona.CloseHelper;

/**
 * A directory for mapped files, open to its user only. Its owner holds a lock in it, which the
 * system frees when the owner dies, and each new directory's maker sweeps the unlocked ones.
 */
final class ScratchDirectory implements AutoCloseable {
  private static final String PREFIX = "tactus-link-";
  private static final String LOCK = "owner.lock";
  private static final Path SHARED_MEMORY = Path.of("/dev/shm");
  private static final Duration GRACE = Duration.ofMinutes(1);

  /** A full tmpfs kills whoever writes to a mapped file, and a container's has only 64 MB. */
  private static final long LEAST_SHARED_MEMORY = 1L << 30;

  /** Closing any channel of a file drops this process's lock on it, so these stay untouched. */
  private static final Set<Path> OWN = ConcurrentHashMap.newKeySet();

  private final Path path;
  private final FileChannel lock;

  private ScratchDirectory(Path path, FileChannel lock) {
    this.path = path;
    this.lock = lock;
  }

  static ScratchDirectory create() throws IOException {
    Path temporary = Path.of(System.getProperty("java.io.tmpdir")).toAbsolutePath();
    boolean roomy =
        Files.isWritable(SHARED_MEMORY)
            && SHARED_MEMORY.toFile().getUsableSpace() >= LEAST_SHARED_MEMORY;
    ScratchDirectory made;
    try {
      made = createIn(roomy ? SHARED_MEMORY : temporary);
    } catch (IOException e) {
      throw new IOException(
          "there is no place for Aeron's files (%s); point java.io.tmpdir at a writable directory"
              .formatted(e),
          e);
    }
    for (Path parent : List.of(SHARED_MEMORY, temporary)) {
      made.sweep(parent);
    }
    return made;
  }

  private static ScratchDirectory createIn(Path parent) throws IOException {
    Path path = Files.createTempDirectory(parent, PREFIX);
    OWN.add(path);
    Path fresh = path.resolve(LOCK + ".new");
    FileChannel lock =
        FileChannel.open(fresh, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    ScratchDirectory made = new ScratchDirectory(path, lock);
    try {
      lock.lock();
      Files.move(fresh, path.resolve(LOCK));
    } catch (IOException e) {
      made.close();
      throw e;
    }
    return made;
  }

  Path path() {
    return path;
  }

  private void sweep(Path parent) {
    if (!Files.isDirectory(parent)) {
      return;
    }
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(parent)) {
      UserPrincipal user = Files.getOwner(path);
      for (Path entry : entries) {
        if (entry.getFileName().toString().startsWith(PREFIX) && isAbandoned(entry, user)) {
          delete(entry.toFile());
        }
      }
    } catch (IOException e) {
      System.getLogger(ScratchDirectory.class.getName())
          .log(System.Logger.Level.DEBUG, "Cannot sweep " + parent, e);
    }
  }

  private static boolean isAbandoned(Path directory, UserPrincipal user) {
    try {
      if (OWN.contains(directory)
          || !Files.isDirectory(directory, LinkOption.NOFOLLOW_LINKS)
          || !Files.getOwner(directory).equals(user)) {
        return false;
      }
      if (!Files.exists(directory.resolve(LOCK))) {
        return Files.getLastModifiedTime(directory)
            .toInstant()
            .isBefore(Instant.now().minus(GRACE));
      }
      try (FileChannel lock = FileChannel.open(directory.resolve(LOCK), StandardOpenOption.WRITE)) {
        return lock.tryLock() != null;
      }
    } catch (IOException | OverlappingFileLockException someoneElseIsAtIt) {
      return false;
    }
  }

  /** What cannot be deleted now, as a mapped file on Windows, is left to a later sweep. */
  private static void delete(File file) {
    File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
    if (children != null) {
      for (File child : children) {
        delete(child);
      }
    }
    boolean unused = file.delete();
  }

  /** Deletes the directory. Files that are mapped live on in memory. */
  @Override
  public void close() {
    CloseHelper.quietClose(lock);
    delete(path.toFile());
    OWN.remove(path);
  }
}
