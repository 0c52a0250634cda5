package hla.rti1516e;

import java.util.LinkedHashSet;
import java.util.ServiceLoader;
import java.util.Set;

/**
 * Finds the time types that are registered in {@code
 * META-INF/services/hla.rti1516e.LogicalTimeFactory}.
 */
@SuppressWarnings("rawtypes") // The standard fixes these signatures.
public class LogicalTimeFactoryFactory {
  public LogicalTimeFactoryFactory() {}

  /** Returns the factory of that name, or null. The empty name stands for HLAfloat64Time. */
  public static LogicalTimeFactory getLogicalTimeFactory(String name) {
    String wanted = name == null || name.isEmpty() ? "HLAfloat64Time" : name;
    for (LogicalTimeFactory factory : ServiceLoader.load(LogicalTimeFactory.class)) {
      if (wanted.equals(factory.getName())) {
        return factory;
      }
    }
    return null;
  }

  /** Returns the first factory that is an instance of the given type, or null. */
  public static <T extends LogicalTimeFactory> T getLogicalTimeFactory(Class<T> type) {
    for (LogicalTimeFactory factory : ServiceLoader.load(LogicalTimeFactory.class)) {
      if (type.isInstance(factory)) {
        return type.cast(factory);
      }
    }
    return null;
  }

  /** Returns every factory, in the order of the class path. */
  public static Set<LogicalTimeFactory> getAvailableLogicalTimeFactories() {
    Set<LogicalTimeFactory> factories = new LinkedHashSet<>();
    ServiceLoader.load(LogicalTimeFactory.class).forEach(factories::add);
    return factories;
  }
}
