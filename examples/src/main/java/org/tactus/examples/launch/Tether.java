package org.tactus.examples.launch;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;

/** The main class of every child: runs the real one, and exits if the launcher dies. */
final class Tether {
  private Tether() {}

  /** Takes the launcher's process id, the main class, and its arguments. */
  public static void main(String[] args) throws ReflectiveOperationException {
    ProcessHandle.of(Long.parseLong(args[0]))
        .ifPresentOrElse(Tether::exitAfter, () -> System.exit(1));
    Method main = Class.forName(args[1]).getMethod("main", String[].class);
    main.setAccessible(true);
    try {
      main.invoke(null, (Object) Arrays.copyOfRange(args, 2, args.length));
    } catch (InvocationTargetException e) {
      e.getTargetException().printStackTrace(System.err);
      System.exit(1);
    }
    // Some RTIs leave threads behind that would keep the JVM alive.
    System.exit(0);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Nothing runs after the exit.
  private static void exitAfter(ProcessHandle launcher) {
    launcher.onExit().thenRun(() -> System.exit(1));
  }
}
