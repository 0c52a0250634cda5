package org.tactus.rti.handle;

import hla.rti1516e.RegionHandle;

/** Names a region. */
public record RegionId(long id) implements RegionHandle, hla.rti1516.RegionHandle {}
