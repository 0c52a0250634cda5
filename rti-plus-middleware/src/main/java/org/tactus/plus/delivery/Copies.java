package org.tactus.plus.delivery;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Copies the arguments of a callback that is kept, as the RTI may reuse them once it returns. */
public final class Copies {
  private Copies() {}

  /** Fills an empty map with copies of another's values, and returns it. */
  public static <K, M extends Map<K, byte[]>> M into(M empty, Map<K, byte[]> values) {
    values.forEach((handle, value) -> empty.put(handle, value.clone()));
    return empty;
  }

  /** Copies a tag. A missing one becomes empty. */
  public static byte[] ofTag(byte @Nullable [] tag) {
    return tag == null ? new byte[0] : tag.clone();
  }
}
