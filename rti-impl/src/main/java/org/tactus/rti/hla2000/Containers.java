package org.tactus.rti.hla2000;

import hla.rti1516.AttributeHandle;
import hla.rti1516.AttributeHandleSet;
import hla.rti1516.AttributeHandleValueMap;
import hla.rti1516.AttributeSetRegionSetPairList;
import hla.rti1516.DimensionHandle;
import hla.rti1516.DimensionHandleSet;
import hla.rti1516.FederateHandle;
import hla.rti1516.FederateHandleSet;
import hla.rti1516.ParameterHandle;
import hla.rti1516.ParameterHandleValueMap;
import hla.rti1516.RegionHandle;
import hla.rti1516.RegionHandleSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import org.tactus.rti.handle.AttributeId;
import org.tactus.rti.handle.CheckedSet;
import org.tactus.rti.handle.ParameterId;
import org.tactus.rti.handle.ValueMap;

/** The 2000 API's sets, maps and list. */
final class Containers {
  private Containers() {}

  static final class Attributes extends CheckedSet<AttributeHandle> implements AttributeHandleSet {
    private static final long serialVersionUID = 1L;

    Attributes() {
      super(AttributeHandle.class);
    }
  }

  static final class Federates extends CheckedSet<FederateHandle> implements FederateHandleSet {
    private static final long serialVersionUID = 1L;

    Federates() {
      super(FederateHandle.class);
    }
  }

  static final class AttributeMap extends ValueMap<AttributeHandle, AttributeId>
      implements AttributeHandleValueMap {
    private static final long serialVersionUID = 1L;

    AttributeMap(int capacity) {
      super(AttributeId.class, capacity);
    }
  }

  static final class ParameterMap extends ValueMap<ParameterHandle, ParameterId>
      implements ParameterHandleValueMap {
    private static final long serialVersionUID = 1L;

    ParameterMap(int capacity) {
      super(ParameterId.class, capacity);
    }
  }

  @SuppressWarnings({"rawtypes", "unchecked"}) // The standard's interface extends the raw Set.
  static final class Dimensions extends CheckedSet implements DimensionHandleSet {
    private static final long serialVersionUID = 1L;

    Dimensions() {
      super(DimensionHandle.class);
    }
  }

  @SuppressWarnings({"rawtypes", "unchecked"}) // The standard's interface extends the raw Set.
  static final class Regions extends CheckedSet implements RegionHandleSet {
    private static final long serialVersionUID = 1L;

    Regions() {
      super(RegionHandle.class);
    }
  }

  @SuppressWarnings({"rawtypes", "unchecked"}) // The standard's interface extends the raw List.
  static final class Pairs extends ArrayList implements AttributeSetRegionSetPairList {
    private static final long serialVersionUID = 1L;
  }

  /** Copies handles, which are the same objects in both APIs, into a set of the other API. */
  @SuppressWarnings("unchecked") // The set checks each member itself.
  static <S extends Set<?>> S fill(S set, Collection<?> handles) {
    ((Set<Object>) set).addAll(handles);
    return set;
  }

  /** Copies values into a map of the other API. */
  static <K, M extends ValueMap<? super K, K>> M fill(
      M map, Class<K> keyType, Map<?, byte[]> values) {
    values.forEach((key, value) -> map.append(keyType.cast(key), value));
    return map;
  }
}
