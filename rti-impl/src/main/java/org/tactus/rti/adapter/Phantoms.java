package org.tactus.rti.adapter;

import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RegionHandle;
import org.tactus.rti.handle.InstanceId;
import org.tactus.rti.handle.RegionId;

/**
 * In a step that it is about to undo, the rollback manager answers with handles of its own, and
 * ignores what is done with them. The older APIs can carry only ours, so those become ones that
 * name nothing.
 */
public final class Phantoms {
  private Phantoms() {}

  public static InstanceId instance(ObjectInstanceHandle handle) {
    return handle instanceof InstanceId real ? real : new InstanceId(Integer.MAX_VALUE);
  }

  public static RegionId region(RegionHandle handle) {
    return handle instanceof RegionId real ? real : new RegionId(0);
  }
}
