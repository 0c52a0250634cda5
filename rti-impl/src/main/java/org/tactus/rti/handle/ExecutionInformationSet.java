package org.tactus.rti.handle;

import hla.rti1516e.FederationExecutionInformation;
import hla.rti1516e.FederationExecutionInformationSet;

/** A set of federation executions. */
public final class ExecutionInformationSet extends CheckedSet<FederationExecutionInformation>
    implements FederationExecutionInformationSet {
  private static final long serialVersionUID = 1L;

  public ExecutionInformationSet() {
    super(FederationExecutionInformation.class);
  }

  @Override
  public ExecutionInformationSet clone() {
    return (ExecutionInformationSet) super.clone();
  }
}
