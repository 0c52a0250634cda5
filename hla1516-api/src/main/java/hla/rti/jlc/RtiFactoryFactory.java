package hla.rti.jlc;

import hla.rti.RTIinternalError;
import java.util.Map;

/**
 * Finds an RTI: the default of the list in the user's home, or else the first on the class path.
 */
public class RtiFactoryFactory {
  private static final RtiList<RtiFactory, RTIinternalError> RTIS =
      new RtiList<>(
          RtiFactory.class, RtiFactory::RtiName, RTIinternalError::new, "RTI-list.properties");

  public RtiFactoryFactory() {}

  /** Returns the default RTI's factory. */
  public static RtiFactory getRtiFactory() throws RTIinternalError {
    return RTIS.preferred();
  }

  /** Makes the factory of the class that is named. */
  public static RtiFactory getRtiFactory(String factoryClassName) throws RTIinternalError {
    return RTIS.ofClass(factoryClassName);
  }

  /** Returns the class name of each RTI's factory, by the RTI's name. */
  public static Map<String, String> getAvailableRtis() throws RTIinternalError {
    return RTIS.available();
  }
}
