package hla.rti1516e;

import java.io.Serializable;
import java.util.Objects;

/** The name and time type of a federation execution. */
public final class FederationExecutionInformation implements Serializable {
  private static final long serialVersionUID = 1L;

  public final String federationExecutionName;
  public final String logicalTimeImplementationName;

  public FederationExecutionInformation(
      String federationExecutionName, String logicalTimeImplementationName) {
    this.federationExecutionName = federationExecutionName;
    this.logicalTimeImplementationName = logicalTimeImplementationName;
  }

  @Override
  public boolean equals(Object o) {
    return o instanceof FederationExecutionInformation that
        && Objects.equals(federationExecutionName, that.federationExecutionName)
        && Objects.equals(logicalTimeImplementationName, that.logicalTimeImplementationName);
  }

  @Override
  public int hashCode() {
    return Objects.hash(federationExecutionName, logicalTimeImplementationName);
  }
}
