package org.tactus.rti.settings;

import hla.rti1516e.exceptions.InvalidLocalSettingsDesignator;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The entries that one place gives: the designator, a file, the properties or the environment. */
final class Source {
  private static final int MAX_FILE_LENGTH = 1 << 20;
  private static final Pattern HOST_AND_PORT = Pattern.compile("(\\[[^]]*]|[^:]*):([^:]*)");
  private static final Pattern HOST = Pattern.compile("[\\p{L}\\p{N}_.:%-]+");
  private static final Pattern FILE_ENTRY = Pattern.compile("([^=:\\s]+)\\s*[=:]?\\s*(.*)");
  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:([\\\\:=#! ])|u(\\p{XDigit}{4}))");
  private static final Pattern QUOTED = Pattern.compile("([\"'])((?:(?!\\1).)*+)\\1");

  /** Text that is copied from a web page has these in place of spaces. */
  private static final Pattern ODD_SPACE = Pattern.compile("[\\p{Zs}\\u200B]");

  /** A value as it was typed, with its name and place for error messages. */
  record Entry(String value, String name, String place) {
    InvalidLocalSettingsDesignator refuse(String expected) {
      return new InvalidLocalSettingsDesignator(
          name + " is '" + value + "' in " + place + ", but must be " + expected);
    }
  }

  private final Map<Key, Entry> entries = new EnumMap<>(Key.class);
  private final List<String> foreignNames = new ArrayList<>();

  Map<Key, Entry> entries() {
    return entries;
  }

  List<String> foreignNames() {
    return foreignNames;
  }

  static Source ofDesignator(String designator) throws InvalidLocalSettingsDesignator {
    String place = "the local settings designator";
    Source source = new Source();
    for (String part : designator.split("[\\r\\n;,]", -1)) {
      String entry = plain(part);
      int equals = entry.indexOf('=');
      if (entry.isEmpty() || entry.startsWith("#")) {
        continue;
      }
      if (equals >= 0) {
        source.put(entry.substring(0, equals).strip(), entry.substring(equals + 1), place);
      } else if (Key.named(entry) == Key.EMBEDDED) {
        source.put(entry, "true", place);
      } else if (namesFile(entry)) {
        source.read(entry);
      } else {
        source.put("address", entry, place);
      }
    }
    return source;
  }

  /** Takes the variables whose names start with a prefix. Other programs may own the rest. */
  static Source ofVariables(Map<?, ?> variables, String prefix, String place)
      throws InvalidLocalSettingsDesignator {
    Source source = new Source();
    for (Map.Entry<?, ?> variable : variables.entrySet()) {
      if (variable.getKey() instanceof String name
          && name.startsWith(prefix)
          && Key.named(name) != null) {
        source.put(name, String.valueOf(variable.getValue()), place);
      }
    }
    return source;
  }

  static Source ofOptionalFile(Path file) throws InvalidLocalSettingsDesignator {
    Source source = new Source();
    if (Files.isRegularFile(file)) {
      source.read(file.toString());
    }
    return source;
  }

  private static boolean namesFile(String entry) {
    if (entry.contains("://")) {
      return false;
    }
    try {
      return entry.matches("(?i).*([/\\\\].*|\\.(properties|settings|rid))")
          || Files.isRegularFile(Path.of(entry));
    } catch (InvalidPathException notAPath) {
      return false;
    }
  }

  // Not Properties.load, which would eat the backslashes of a Windows path and knows no lines.
  private void read(String file) throws InvalidLocalSettingsDesignator {
    int number = 0;
    for (String text : decode(bytesOf(file)).lines().toList()) {
      number++;
      String line = plain(text);
      Matcher entry = FILE_ENTRY.matcher(line);
      if (!line.startsWith("#") && !line.startsWith("!") && entry.matches()) {
        String value = ESCAPE.matcher(entry.group(2)).replaceAll(Source::unescape);
        boolean bareSwitch = Key.named(line) == Key.EMBEDDED;
        put(entry.group(1), bareSwitch ? "true" : value, file + ", line " + number);
      }
    }
  }

  private static String unescape(MatchResult escape) {
    return Matcher.quoteReplacement(
        escape.group(1) != null
            ? escape.group(1)
            : Character.toString(Integer.parseInt(escape.group(2), 16)));
  }

  private static String plain(String text) {
    return ODD_SPACE.matcher(text).replaceAll(" ").strip();
  }

  /** Quotes around a whole value are not part of it. */
  private static String meant(String value) {
    Matcher quoted = QUOTED.matcher(value.strip());
    return quoted.matches() ? quoted.group(2) : value.strip();
  }

  private static byte[] bytesOf(String file) throws InvalidLocalSettingsDesignator {
    try (InputStream in = Files.newInputStream(Path.of(file))) {
      byte[] bytes = in.readNBytes(MAX_FILE_LENGTH + 1);
      if (bytes.length > MAX_FILE_LENGTH) {
        throw new InvalidLocalSettingsDesignator(
            "The settings file " + file + " is longer than the limit of 1 MB");
      }
      return bytes;
    } catch (IOException | InvalidPathException e) {
      throw new InvalidLocalSettingsDesignator(
          "Cannot read the settings file " + file + " (" + e + ")", e);
    }
  }

  private static String decode(byte[] bytes) {
    int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xff) << 8 | (bytes[1] & 0xff);
    if (mark == 0xfeff || mark == 0xfffe) {
      return new String(bytes, StandardCharsets.UTF_16);
    }
    if (mark != 0 && (bytes[0] == 0 || bytes[1] == 0)) {
      return new String(
          bytes, bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }
    try {
      String text = StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return text.startsWith("\ufeff") ? text.substring(1) : text;
    } catch (CharacterCodingException notUtf8) {
      return new String(bytes, StandardCharsets.ISO_8859_1);
    }
  }

  private void put(String name, String value, String place) throws InvalidLocalSettingsDesignator {
    Key key = Key.named(name);
    Entry entry = new Entry(meant(value), name, place);
    if (key == null) {
      foreignNames.add(name);
    } else if (key == Key.ADDRESS && !entry.value().isEmpty()) {
      putAddress(entry);
    } else if (!entry.value().isEmpty()) {
      entries.put(key, entry);
    }
  }

  private void putAddress(Entry entry) throws InvalidLocalSettingsDesignator {
    String host = entry.value().replaceFirst("^\\w+://", "").replaceFirst("/$", "");
    Matcher both = HOST_AND_PORT.matcher(host);
    if (both.matches()) {
      host = both.group(1);
      entries.put(Key.PORT, new Entry(both.group(2), "The port", entry.place()));
    }
    host = host.replaceFirst("^\\[(.*)]$", "$1");
    if (!HOST.matcher(host).matches()) {
      throw entry.refuse("host, host:port or [IPv6 address]:port");
    }
    entries.put(Key.ADDRESS, new Entry(host, entry.name(), entry.place()));
  }
}
