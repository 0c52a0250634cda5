package org.tactus.rti.adapter.time;

import hla.rti1516e.LogicalTimeFactory;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.clock.TimeFactorySource;

/**
 * Finds an older federate's own time type by its name: in the federate's process as it was
 * supplied, and in the executive's by making the factories that the name lists.
 */
public final class SuppliedTimeSource implements TimeFactorySource {
  private static final Map<String, LogicalTimeFactory<?, ?>> SUPPLIED = new ConcurrentHashMap<>();

  public SuppliedTimeSource() {}

  static String name(String api, Object times, Object intervals) {
    return String.join("/", api, times.getClass().getName(), intervals.getClass().getName());
  }

  static void offer(LogicalTimeFactory<?, ?> factory) {
    SUPPLIED.put(factory.getName(), factory);
  }

  @Override
  public @Nullable LogicalTimeFactory<?, ?> find(String name, ClassLoader loader) {
    LogicalTimeFactory<?, ?> supplied = SUPPLIED.get(name);
    String[] parts = name.split("/", -1);
    if (supplied != null || parts.length != 3) {
      return supplied;
    }
    try {
      return switch (parts[0]) {
        case Hla13TimeType.API ->
            new SuppliedTimeFactory<>(
                new Hla13TimeType(
                    make(hla.rti.LogicalTimeFactory.class, parts[1], loader),
                    make(hla.rti.LogicalTimeIntervalFactory.class, parts[2], loader)));
        case Hla2000TimeType.API ->
            new SuppliedTimeFactory<>(
                new Hla2000TimeType(
                    make(hla.rti1516.LogicalTimeFactory.class, parts[1], loader),
                    make(hla.rti1516.LogicalTimeIntervalFactory.class, parts[2], loader)));
        default -> null;
      };
    } catch (ReflectiveOperationException | ClassCastException | LinkageError e) {
      System.getLogger(SuppliedTimeSource.class.getName())
          .log(System.Logger.Level.DEBUG, "Could not make a federate's time factories", e);
      return null;
    }
  }

  /**
   * The name may come from a link, so nothing of a class runs until it is known to be a time
   * factory.
   */
  static <F> F make(Class<F> kind, String className, ClassLoader loader)
      throws ReflectiveOperationException {
    var constructor =
        Class.forName(className, false, loader).asSubclass(kind).getDeclaredConstructor();
    constructor.trySetAccessible();
    return constructor.newInstance();
  }
}
