package hla.rti1516;

import java.io.Serializable;

/** The groups of services, by which the MOM routes its reports. */
public final class ServiceGroup implements Serializable {
  private static final long serialVersionUID = 1L;

  public static final ServiceGroup DATA_DISTRIBUTION_MANAGEMENT =
      new ServiceGroup("DATA_DISTRIBUTION_MANAGEMENT");
  public static final ServiceGroup DECLARATION_MANAGEMENT =
      new ServiceGroup("DECLARATION_MANAGEMENT");
  public static final ServiceGroup FEDERATION_MANAGEMENT =
      new ServiceGroup("FEDERATION_MANAGEMENT");
  public static final ServiceGroup OBJECT_MANAGEMENT = new ServiceGroup("OBJECT_MANAGEMENT");
  public static final ServiceGroup OWNERSHIP_MANAGEMENT = new ServiceGroup("OWNERSHIP_MANAGEMENT");
  public static final ServiceGroup SUPPORT_SERVICES = new ServiceGroup("SUPPORT_SERVICES");
  public static final ServiceGroup TIME_MANAGEMENT = new ServiceGroup("TIME_MANAGEMENT");

  private final String name;

  private ServiceGroup(String name) {
    this.name = name;
  }

  /** Makes an equal copy. */
  public ServiceGroup(ServiceGroup other) {
    this(other.name);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof ServiceGroup that && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
