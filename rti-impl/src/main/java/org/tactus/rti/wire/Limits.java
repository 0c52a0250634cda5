package org.tactus.rti.wire;

import hla.rti1516e.exceptions.RTIinternalError;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.interest.Box;
import org.tactus.rti.jit.NotInlined;

/** What a federation's messages may hold, and how users' text is shown. */
public final class Limits {
  /** Characters in the name of a federation, federate, type or instance, or in a label. */
  public static final int NAME_LENGTH = 1024;

  /** Bytes of values and tag in one call. */
  public static final int PAYLOAD_LENGTH = 72 << 20;

  /** Values, or ranges of sent regions, in one passel. */
  public static final int PASSEL_ITEMS = 65_534;

  /** Handles, names and ranges in one rare call. */
  public static final int CALL_ITEMS = 1 << 20;

  private static final int SHOWN_LENGTH = 200;

  private Limits() {}

  /** Returns the name if it is there and short enough. */
  public static String name(String what, @Nullable String name) throws RTIinternalError {
    if (name == null) {
      throw new RTIinternalError("The " + what + " is null");
    }
    if (name.length() > NAME_LENGTH) {
      throw new RTIinternalError(
          "The %s %s has %d characters; use at most %d"
              .formatted(what, quote(name), name.length(), NAME_LENGTH));
    }
    return name;
  }

  /** Throws if a call's values and tag are too many or too long. */
  @NotInlined
  public static void payload(Passel passel) throws RTIinternalError {
    long length = passel.tag.length;
    for (int i = 0; i < passel.count(); i++) {
      length += passel.value(i).length;
    }
    if (length > PAYLOAD_LENGTH) {
      throw new RTIinternalError(tooLarge(length));
    }
    items(passel.count(), "values");
  }

  /** Returns sent regions if they have few enough ranges. */
  public static List<Box> ranges(List<Box> regions) throws RTIinternalError {
    int count = 0;
    for (int i = 0; i < regions.size(); i++) {
      count += regions.get(i).ranges().size();
    }
    items(count, "ranges of regions");
    return regions;
  }

  public static String tooLarge(long length) {
    return "A call carries %d bytes, and the limit is %d MB; split the data"
        .formatted(length, PAYLOAD_LENGTH >> 20);
  }

  private static void items(int count, String what) throws RTIinternalError {
    if (count > PASSEL_ITEMS) {
      throw new RTIinternalError(
          "A message has %d %s, and the limit is %d; split it"
              .formatted(count, what, PASSEL_ITEMS));
    }
  }

  /** Users' text as one short, quoted line for a message or the log. */
  public static String quote(@Nullable String text) {
    if (text == null) {
      return "null";
    }
    StringBuilder quoted = new StringBuilder("'");
    for (int i = 0; i < Math.min(text.length(), SHOWN_LENGTH); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c)
          || c == 0x2028
          || c == 0x2029
          || Character.getType(c) == Character.FORMAT) {
        quoted.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        quoted.append(c);
      }
    }
    return quoted.append(text.length() > SHOWN_LENGTH ? "...'" : "'").toString();
  }
}
