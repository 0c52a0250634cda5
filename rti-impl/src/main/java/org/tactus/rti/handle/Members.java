package org.tactus.rti.handle;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** The type check that the standard asks of its collections (12.11.5). */
final class Members {
  private Members() {}

  static <T> T require(Class<T> type, @Nullable Object member) {
    if (member == null || !type.isInstance(member)) {
      throw new IllegalArgumentException(
          "This collection takes "
              + type.getSimpleName()
              + ", not "
              + (member == null ? "null" : member.getClass().getName()));
    }
    return type.cast(member);
  }

  static void requireAll(Class<?> type, Collection<?> members) {
    for (Object member : members) {
      require(type, member);
    }
  }
}
