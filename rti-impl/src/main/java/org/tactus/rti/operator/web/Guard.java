package org.tactus.rti.operator.web;

import static java.net.HttpURLConnection.HTTP_FORBIDDEN;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;

/** Keeps other sites, which can make the operator's browser send requests here, from using them. */
final class Guard {
  private static final String KEY_HEADER = "Tactus-Key";
  private static final int KEY_BYTES = 16;

  /** Any port, as a tunnel may have another at its near end. */
  private static final Pattern LOOPBACK =
      Pattern.compile("(?i)(localhost|127\\.0\\.0\\.1|\\[::1]|\\[0:0:0:0:0:0:0:1])(:\\d{1,5})?");

  private final String key;

  Guard() {
    byte[] random = new byte[KEY_BYTES];
    new SecureRandom().nextBytes(random);
    key = HexFormat.of().formatHex(random);
  }

  /** No response holds the key, so other users of this host cannot fetch it either. */
  String key() {
    return key;
  }

  /** A site whose name has been pointed at loopback still sends that name as the host. */
  void checkReading(Headers request) throws Rejection {
    String host = only(request, "Host");
    if (!LOOPBACK.matcher(host).matches()) {
      throw new Rejection(HTTP_FORBIDDEN, "This page answers only to localhost and 127.0.0.1");
    }
    if (request.containsKey("Origin")) {
      checkOrigin(request);
    }
  }

  void checkChanging(Headers request) throws Rejection {
    checkOrigin(request);
    if (!MessageDigest.isEqual(key.getBytes(UTF_8), only(request, KEY_HEADER).getBytes(UTF_8))) {
      throw new Rejection(
          HTTP_FORBIDDEN, "The key is missing or old; open the address that tactus printed");
    }
  }

  private static void checkOrigin(Headers request) throws Rejection {
    if (!only(request, "Origin").equalsIgnoreCase("http://" + only(request, "Host"))) {
      throw new Rejection(HTTP_FORBIDDEN, "The request does not come from this page");
    }
  }

  private static String only(Headers request, String name) {
    List<String> values = request.get(name);
    return values == null || values.size() != 1 ? "" : values.get(0);
  }
}
