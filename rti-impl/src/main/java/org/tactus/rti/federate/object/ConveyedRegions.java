package org.tactus.rti.federate.object;

import hla.rti1516e.RegionHandleSet;
import java.util.List;
import org.agrona.collections.Long2ObjectHashMap;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.handle.RegionId;
import org.tactus.rti.handle.RegionSet;
import org.tactus.rti.interest.Box;

/**
 * 9.1.7: frozen copies of the regions that messages were sent with, under negative numbers. They
 * need last only for their callback; the latest few thousand are kept, for federates that queue.
 */
public final class ConveyedRegions {
  private static final int KEPT = 4096;

  private final Long2ObjectHashMap<Box> copies = new Long2ObjectHashMap<>();
  private long newest;
  private long oldest = -1;

  public @Nullable Box get(long region) {
    return copies.get(region);
  }

  RegionHandleSet convey(List<Box> regions) {
    while (copies.size() > KEPT) {
      copies.remove(oldest--);
    }
    RegionHandleSet handles = new RegionSet();
    for (Box region : regions) {
      copies.put(--newest, region);
      handles.add(new RegionId(newest));
    }
    return handles;
  }
}
