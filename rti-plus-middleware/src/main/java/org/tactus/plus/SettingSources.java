package org.tactus.plus;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;

/** Gathers RTI+'s settings. System properties beat the environment, and that beats the file. */
final class SettingSources {
  private static final int LONGEST_FILE = 1 << 20;

  private SettingSources() {}

  static Properties ofThisProcess() {
    return of(System.getProperties(), System.getenv(), Path.of("tactus.properties"));
  }

  static Properties of(Map<?, ?> system, Map<String, String> environment, Path file) {
    Properties merged = new Properties();
    for (Map<?, ?> source : List.of(read(file), environment, system)) {
      source.forEach(
          (name, value) -> {
            String key = Settings.keyFor(String.valueOf(name));
            if (key != null) {
              merged.setProperty(key, String.valueOf(value));
            }
          });
    }
    return merged;
  }

  /** In the file, as for the RTI's own settings, a key may leave out "tactus.". */
  private static Map<?, ?> read(Path file) {
    if (!Files.isRegularFile(file)) {
      return Map.of();
    }
    Properties entries = new Properties();
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(LONGEST_FILE + 1);
      if (bytes.length > LONGEST_FILE) {
        throw new IllegalArgumentException(file + " is longer than the limit of 1 MB");
      }
      // A backslash is text, as in a Windows path, unless it continues the line.
      entries.load(new StringReader(decode(bytes).replaceAll("\\\\(?![\\r\\n])", "\\\\\\\\")));
    } catch (IOException e) {
      throw new IllegalArgumentException("Cannot read " + file + " (" + e + ")", e);
    }
    Map<String, String> named = new HashMap<>();
    for (String name : entries.stringPropertyNames()) {
      named.put(
          name.regionMatches(true, 0, "plus.", 0, 5) ? "tactus." + name : name,
          entries.getProperty(name));
    }
    return named;
  }

  private static String decode(byte[] bytes) {
    Charset charset = StandardCharsets.UTF_8;
    if (bytes.length > 1 && (bytes[0] == 0 || bytes[0] == (byte) 0xfe)) {
      charset = StandardCharsets.UTF_16BE;
    } else if (bytes.length > 1 && (bytes[1] == 0 || bytes[0] == (byte) 0xff)) {
      charset = StandardCharsets.UTF_16LE;
    }
    try {
      return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString().replace("\ufeff", "");
    } catch (CharacterCodingException notUnicode) {
      return new String(bytes, StandardCharsets.ISO_8859_1);
    }
  }
}
