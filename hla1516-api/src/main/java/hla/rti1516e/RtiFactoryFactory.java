package hla.rti1516e;

import hla.rti1516e.exceptions.RTIinternalError;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;

/** Finds the RTIs that are registered in {@code META-INF/services/hla.rti1516e.RtiFactory}. */
public class RtiFactoryFactory {
  public RtiFactoryFactory() {}

  /** Returns the first RTI on the class path. */
  public static RtiFactory getRtiFactory() throws RTIinternalError {
    return ServiceLoader.load(RtiFactory.class)
        .findFirst()
        .orElseThrow(
            () -> new RTIinternalError("No RTI was found: put an RTI's jar on the class path"));
  }

  /** Returns the RTI whose {@link RtiFactory#rtiName} is exactly {@code name}. */
  public static RtiFactory getRtiFactory(String name) throws RTIinternalError {
    List<String> others = new ArrayList<>();
    for (RtiFactory factory : ServiceLoader.load(RtiFactory.class)) {
      if (factory.rtiName().equals(name)) {
        return factory;
      }
      others.add(factory.rtiName());
    }
    throw new RTIinternalError("No RTI is named '" + name + "'; the class path has " + others);
  }

  /** Returns every RTI, in the order of the class path. */
  public static Set<RtiFactory> getAvailableRtiFactories() {
    Set<RtiFactory> factories = new LinkedHashSet<>();
    ServiceLoader.load(RtiFactory.class).forEach(factories::add);
    return factories;
  }
}
