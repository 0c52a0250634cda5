package org.tactus.rti.operator.web;

import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The fields of a query or of a posted form. */
record Form(Map<String, String> fields) {
  static Form parse(@Nullable String encoded) throws Rejection {
    Map<String, String> fields = new HashMap<>();
    for (String pair : encoded == null ? new String[0] : encoded.split("&", -1)) {
      String[] parts = pair.split("=", 2);
      try {
        fields.put(parts[0], parts.length < 2 ? "" : URLDecoder.decode(parts[1], UTF_8));
      } catch (IllegalArgumentException e) {
        throw new Rejection(HTTP_BAD_REQUEST, "A field is not URL-encoded");
      }
    }
    return new Form(fields);
  }

  String required(String name) throws Rejection {
    String value = fields.get(name);
    if (value == null) {
      throw new Rejection(HTTP_BAD_REQUEST, "The field '" + name + "' is missing");
    }
    return value;
  }

  String text(String name) {
    return fields.getOrDefault(name, "");
  }

  /** Zero if it is left out. */
  int number(String name) throws Rejection {
    String value = fields.getOrDefault(name, "0");
    if (!value.matches("\\d{1,9}")) {
      throw new Rejection(HTTP_BAD_REQUEST, "The field '" + name + "' must be a whole number");
    }
    return Integer.parseInt(value);
  }
}
