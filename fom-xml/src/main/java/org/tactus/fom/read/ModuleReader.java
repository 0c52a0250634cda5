package org.tactus.fom.read;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tactus.fom.mim.StandardMim;
import org.tactus.fom.model.FomException;
import org.tactus.fom.model.FomModule;
import org.tactus.fom.omt.Limits;

/** Reads a module in any of the three formats, which it tells apart by content. */
public final class ModuleReader {
  private static final int TIMEOUT_MS = 10_000;

  private ModuleReader() {}

  /** Returns the standard MIM. It is read once, without an XML parser. */
  public static FomModule standardMim() {
    return StandardMim.module();
  }

  /** Reads the module at a URL, which becomes its designator. */
  public static FomModule read(@Nullable URL url) throws FomException {
    if (url == null) {
      throw new FomException(
          FomException.Kind.CANNOT_OPEN,
          "a module's URL is null; getResource returns null for a file that is not on the class path");
    }
    return read(url.toString(), () -> open(url));
  }

  /** Reads a file, whose path becomes the designator. */
  public static FomModule read(Path file) throws FomException {
    return read(file.toString(), () -> Files.newInputStream(file));
  }

  private static FomModule read(String designator, Source source) throws FomException {
    byte[] bytes;
    try (InputStream in = source.open()) {
      bytes = in.readNBytes(Limits.FILE_BYTES + 1);
    } catch (IOException | IllegalArgumentException e) {
      throw new FomException(
          FomException.Kind.CANNOT_OPEN, designator + ": cannot be opened: " + reason(e), e);
    }
    return read(designator, bytes);
  }

  /** Reads the bytes of a file. */
  public static FomModule read(String designator, byte[] bytes) throws FomException {
    ModuleDraft draft = new ModuleDraft(designator);
    if (bytes.length > Limits.FILE_BYTES) {
      throw draft.fault(
          0,
          "the file is larger than the limit of "
              + (Limits.FILE_BYTES >> 20)
              + " MiB; split it into modules");
    }
    return parse(draft, TextDecoder.decode(bytes, draft));
  }

  /** Reads a module that is already text, such as the MOM's HLAcurrentFDD. */
  public static FomModule parse(String designator, String text) throws FomException {
    return parse(new ModuleDraft(designator), text);
  }

  private static FomModule parse(ModuleDraft draft, String text) throws FomException {
    int start = 0;
    while (start < text.length() && TextDecoder.isSpace(text.charAt(start))) {
      start++;
    }
    if (start == text.length()) {
      throw draft.fault(0, "the file is empty");
    }
    switch (text.charAt(start)) {
      case '<' -> XmlModule.read(text, draft);
      case '(', ';' -> FedModule.read(text, draft);
      default ->
          throw draft.fault(
              TextDecoder.lineAt(text, start),
              "this is neither XML, which starts with '<', nor a FED file, which starts with '(FED'");
    }
    return draft.finish(text);
  }

  private static InputStream open(URL url) throws IOException {
    URLConnection connection = url.openConnection();
    connection.setConnectTimeout(TIMEOUT_MS);
    connection.setReadTimeout(TIMEOUT_MS);
    // A cached jar stays open, and hides later changes to the file.
    connection.setUseCaches(false);
    // The JDK answers a directory's URL with a listing.
    if (url.getProtocol().equals("file")
        && new File(URLDecoder.decode(url.getPath().replace("+", "%2B"), StandardCharsets.UTF_8))
            .isDirectory()) {
      throw new IOException("it is a directory");
    }
    return connection.getInputStream();
  }

  private static String reason(Exception e) {
    if (e instanceof NoSuchFileException) {
      return "there is no such file";
    }
    if (e instanceof AccessDeniedException) {
      return "permission is denied";
    }
    return Objects.requireNonNullElse(e.getMessage(), e.toString());
  }

  private interface Source {
    InputStream open() throws IOException;
  }
}
