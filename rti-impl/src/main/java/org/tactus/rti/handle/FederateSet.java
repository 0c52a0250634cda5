package org.tactus.rti.handle;

import hla.rti1516e.FederateHandle;
import hla.rti1516e.FederateHandleSet;

/** A set of federates. */
public final class FederateSet extends CheckedSet<FederateHandle> implements FederateHandleSet {
  private static final long serialVersionUID = 1L;

  public FederateSet() {
    super(FederateHandle.class);
  }

  @Override
  public FederateSet clone() {
    return (FederateSet) super.clone();
  }
}
