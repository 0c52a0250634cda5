package org.tactus.rti.settings;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The settings' names, each with the names that other RTIs give it. */
enum Key {
  ADDRESS("address", "crcaddress", "crchost", "host"),
  PORT("port", "crcport"),
  TRANSPORT("transport"),
  EMBEDDED("embedded"),
  TOKEN("token"),
  TIMEOUT("timeout"),
  CONNECT_TIMEOUT("connecttimeout"),
  MTU("mtu"),
  TIME_TYPE("timetype"),
  IMMEDIATE_CALLBACKS("immediatecallbacks"),
  SAVES("saves", "savedirectory"),
  IDLE_EXIT("idleexit"),
  JVM_OPTIONS("jvmoptions");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> spellings;

  Key(String... spellings) {
    this.spellings = List.of(spellings);
  }

  /** Finds a key whatever its case and punctuation, with or without the prefix "tactus". */
  static @Nullable Key named(String name) {
    String plain = name.toLowerCase(Locale.ROOT).replaceAll("^tactus[._]|[._-]", "");
    for (Key key : values()) {
      if (key.spellings.contains(plain)) {
        return key;
      }
    }
    return null;
  }
}
