package org.tactus.rti.clock;

import hla.rti1516e.LogicalTimeFactory;
import java.io.File;
import java.lang.System.Logger.Level;
import java.security.CodeSource;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.logicaltime.Float64TimeFactory;
import org.tactus.rti.logicaltime.Integer64TimeFactory;

/** Finds logical time factories by name. */
public final class TimeFactories {
  public static final String DEFAULT = "HLAfloat64Time";

  /** Creates a federation whose first member chooses the time type, as the older APIs need. */
  public static final String FIRST_JOINER = "Tactus.firstJoiner";

  private TimeFactories() {}

  /** Looks among the standard types, and then in the calling thread's class path. */
  public static @Nullable LogicalTimeFactory<?, ?> find(String name) {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    LogicalTimeFactory<?, ?> factory = context == null ? null : find(name, context);
    return factory != null ? factory : find(name, TimeFactories.class.getClassLoader());
  }

  /** Looks among the standard types, and then among the services of a class loader. */
  public static @Nullable LogicalTimeFactory<?, ?> find(String name, ClassLoader loader) {
    if (name.equals(DEFAULT)) {
      return new Float64TimeFactory();
    }
    if (name.equals("HLAinteger64Time")) {
      return new Integer64TimeFactory();
    }
    try {
      for (LogicalTimeFactory<?, ?> factory :
          ServiceLoader.load(LogicalTimeFactory.class, loader)) {
        if (name.equals(factory.getName())) {
          return factory;
        }
      }
      for (TimeFactorySource source : ServiceLoader.load(TimeFactorySource.class, loader)) {
        LogicalTimeFactory<?, ?> factory = source.find(name, loader);
        if (factory != null) {
          return factory;
        }
      }
    } catch (ServiceConfigurationError | LinkageError e) {
      System.getLogger(TimeFactories.class.getName())
          .log(Level.WARNING, "A logical time factory on the class path cannot be loaded", e);
    }
    return null;
  }

  /** Where an executive on this host can load a user's factory from; nothing for our own. */
  public static List<String> classPathOf(LogicalTimeFactory<?, ?> factory) {
    if (factory instanceof Float64TimeFactory || factory instanceof Integer64TimeFactory) {
      return List.of();
    }
    Set<String> entries = new LinkedHashSet<>();
    for (Object part : List.of(factory, factory.makeInitial())) {
      CodeSource source = part.getClass().getProtectionDomain().getCodeSource();
      if (source != null && source.getLocation() != null) {
        entries.add(source.getLocation().toString());
      }
    }
    for (String entry : System.getProperty("java.class.path", "").split(File.pathSeparator, -1)) {
      entries.add(new File(entry).getAbsoluteFile().toURI().toString());
    }
    return List.copyOf(entries);
  }
}
