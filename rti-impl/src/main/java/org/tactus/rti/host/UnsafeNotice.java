package org.tactus.rti.host;

import java.lang.System.Logger.Level;
import java.lang.reflect.Field;

/**
 * From release 24, the JDK prints four lines at a process's first use of {@code sun.misc.Unsafe},
 * which Aeron's buffers are built on. They ask nothing that a federate's author could do, and the
 * flag that turns them off is one that a drop-in jar cannot pass.
 */
public final class UnsafeNotice {
  private static final int FIRST_RELEASE = 24;

  private UnsafeNotice() {}

  /**
   * Marks the notice as given; call it before the first buffer is made. The {@code debug} and
   * {@code deny} modes of {@code --sun-misc-unsafe-memory-access} are not affected.
   */
  public static void skip() {
    if (Runtime.version().feature() < FIRST_RELEASE) {
      return;
    }
    try {
      // The module jdk.unsupported opens this package to all.
      Field given = Class.forName("sun.misc.Unsafe").getDeclaredField("memoryAccessWarned");
      given.setAccessible(true);
      given.setBoolean(null, true);
    } catch (ReflectiveOperationException | RuntimeException e) {
      System.getLogger(UnsafeNotice.class.getName())
          .log(Level.DEBUG, "This JDK will print its notice about sun.misc.Unsafe", e);
    }
  }
}
