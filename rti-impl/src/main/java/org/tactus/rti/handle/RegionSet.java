package org.tactus.rti.handle;

import hla.rti1516e.RegionHandle;
import hla.rti1516e.RegionHandleSet;

/** A set of regions. */
public final class RegionSet extends CheckedSet<RegionHandle> implements RegionHandleSet {
  private static final long serialVersionUID = 1L;

  public RegionSet() {
    super(RegionHandle.class);
  }

  @Override
  public RegionSet clone() {
    return (RegionSet) super.clone();
  }
}
