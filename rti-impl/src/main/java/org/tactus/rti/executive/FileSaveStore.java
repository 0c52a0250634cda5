package org.tactus.rti.executive;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.tactus.rti.executive.save.SaveStore;

/** Keeps each save in a file of its own, which is replaced atomically. */
public final class FileSaveStore implements SaveStore {
  private static final int READABLE_LENGTH = 40;
  private static final int HASH_BYTES = 8;
  private static final long MAX_LENGTH = Integer.MAX_VALUE - 8;

  private final Path directory;

  public FileSaveStore(Path directory) {
    this.directory = directory;
  }

  /** Where a save lies. Whatever the names hold, it is directly in the directory. */
  public Path fileOf(String federation, String label) {
    try {
      String both = federation.length() + ":" + federation + label;
      byte[] hash =
          MessageDigest.getInstance("SHA-256").digest(both.getBytes(StandardCharsets.UTF_8));
      String suffix = HexFormat.of().formatHex(hash, 0, HASH_BYTES);
      return directory.resolve(
          readable(federation) + "-" + readable(label) + "-" + suffix + ".save");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }

  @Override
  public void write(String federation, String label, byte[] save) throws IOException {
    Files.createDirectories(directory);
    Path draft = Files.createTempFile(directory, "saving-", ".tmp");
    try {
      try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        ByteBuffer bytes = ByteBuffer.wrap(save);
        while (bytes.hasRemaining()) {
          channel.write(bytes);
        }
        channel.force(true);
      }
      Files.move(draft, fileOf(federation, label), StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
    forceRename();
  }

  @Override
  public byte[] read(String federation, String label) throws IOException {
    Path file = fileOf(federation, label);
    if (!Files.isRegularFile(file)) {
      throw new IOException("there is no file " + file);
    }
    if (Files.size(file) > Math.min(MAX_LENGTH, Runtime.getRuntime().maxMemory() / 4)) {
      throw new IOException(file + " is larger than 2 GB or a quarter of the executive's heap");
    }
    return Files.readAllBytes(file);
  }

  /** Until its directory is on disk, a power cut can undo a rename. */
  private void forceRename() {
    try (FileChannel channel = FileChannel.open(directory, StandardOpenOption.READ)) {
      channel.force(true);
    } catch (IOException e) {
      // Windows opens no directory. The save is in place by now, so it has not failed.
      System.getLogger(FileSaveStore.class.getName())
          .log(System.Logger.Level.DEBUG, "The save directory was not forced to disk", e);
    }
  }

  private static String readable(String name) {
    return name.substring(0, Math.min(name.length(), READABLE_LENGTH))
        .replaceAll("[^A-Za-z0-9_]", "_");
  }
}
