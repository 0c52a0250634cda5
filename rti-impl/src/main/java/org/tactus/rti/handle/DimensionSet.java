package org.tactus.rti.handle;

import hla.rti1516e.DimensionHandle;
import hla.rti1516e.DimensionHandleSet;

/** A set of dimensions. */
public final class DimensionSet extends CheckedSet<DimensionHandle> implements DimensionHandleSet {
  private static final long serialVersionUID = 1L;

  public DimensionSet() {
    super(DimensionHandle.class);
  }

  @Override
  public DimensionSet clone() {
    return (DimensionSet) super.clone();
  }
}
