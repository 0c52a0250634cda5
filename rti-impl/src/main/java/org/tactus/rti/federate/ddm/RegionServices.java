package org.tactus.rti.federate.ddm;

import hla.rti1516e.DimensionHandle;
import hla.rti1516e.DimensionHandleSet;
import hla.rti1516e.RangeBounds;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.RegionHandleSet;
import hla.rti1516e.exceptions.InvalidDimensionHandle;
import hla.rti1516e.exceptions.InvalidRangeBound;
import hla.rti1516e.exceptions.InvalidRegion;
import hla.rti1516e.exceptions.InvalidRegionContext;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RegionDoesNotContainSpecifiedDimension;
import hla.rti1516e.exceptions.RegionInUseForUpdateOrSubscription;
import hla.rti1516e.exceptions.RegionNotCreatedByThisFederate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.agrona.collections.Long2ObjectHashMap;
import org.jspecify.annotations.Nullable;
import org.tactus.fom.model.Dimension;
import org.tactus.rti.federate.object.ConveyedRegions;
import org.tactus.rti.federate.object.KnownInstances;
import org.tactus.rti.federate.session.Handles;
import org.tactus.rti.federate.session.Self;
import org.tactus.rti.handle.DimensionId;
import org.tactus.rti.handle.DimensionSet;
import org.tactus.rti.handle.RegionId;
import org.tactus.rti.interest.Box;
import org.tactus.rti.interest.Range;
import org.tactus.rti.interest.Subscriptions;
import org.tactus.rti.wire.DeclarationMessages.CommitRegions;
import org.tactus.rti.wire.DeclarationMessages.DeleteRegion;
import org.tactus.rti.wire.Ids;

/** 9.2 to 9.4, 10.28 to 10.30: a federate's regions, from their templates to their deletion. */
public final class RegionServices {
  /** A region's dimensions, and the ranges that its next commit will give it. */
  public record Draft(long id, List<Integer> dimensions, List<Range> ranges) {}

  /** What a save holds of this. The committed ranges go with the subscriptions. */
  public record State(int lastSerial, List<Draft> drafts) {}

  private final Self self;
  private final KnownInstances known;
  private final ConveyedRegions conveyed;
  private final Long2ObjectHashMap<Draft> drafts = new Long2ObjectHashMap<>();
  private int lastSerial;

  public RegionServices(Self self, KnownInstances known, ConveyedRegions conveyed) {
    this.self = self;
    this.known = known;
    this.conveyed = conveyed;
  }

  public RegionHandle createRegion(DimensionHandleSet handles) throws InvalidDimensionHandle {
    Set<Integer> dimensions = new TreeSet<>();
    for (DimensionHandle handle : handles) {
      dimensions.add(self.handles().dimension(handle).id());
    }
    long id = Ids.region(self.id(), ++lastSerial);
    drafts.put(id, new Draft(id, List.copyOf(dimensions), new ArrayList<>()));
    return new RegionId(id);
  }

  public void commitRegionModifications(RegionHandleSet handles) throws RTIexception {
    List<Subscriptions.Region> changed = new ArrayList<>();
    for (RegionHandle handle : handles) {
      Draft draft = own(handle);
      Box box = new Box(List.copyOf(draft.ranges()));
      for (int dimension : draft.dimensions()) {
        if (box.range(dimension) == null) {
          throw new InvalidRegion(
              handle + " has no range in " + nameOf(dimension) + "; call setRangeBounds first");
        }
      }
      if (!box.equals(self.subscriptions().box(draft.id()))) {
        changed.add(new Subscriptions.Region(draft.id(), box));
      }
    }
    self.call(new CommitRegions(changed));
    changed.forEach(region -> self.subscriptions().commit(region.id(), region.box()));
  }

  public void deleteRegion(RegionHandle handle) throws RTIexception {
    long id = own(handle).id();
    if (self.subscriptions().uses(id) || !known.regions().holders(id).isEmpty()) {
      throw new RegionInUseForUpdateOrSubscription(
          handle + " is in use; unassociate and unsubscribe it first");
    }
    self.call(new DeleteRegion(id));
    self.subscriptions().delete(id);
    drafts.remove(id);
  }

  public DimensionHandleSet getDimensionHandleSet(RegionHandle handle) throws InvalidRegion {
    Draft draft = handle instanceof RegionId id ? drafts.get(id.id()) : null;
    DimensionHandleSet handles = new DimensionSet();
    (draft != null
            ? draft.dimensions().stream()
            : readable(handle).ranges().stream().map(Range::dimension))
        .forEach(dimension -> handles.add(new DimensionId(dimension)));
    return handles;
  }

  public RangeBounds getRangeBounds(RegionHandle handle, DimensionHandle dimension)
      throws RTIexception {
    Box box = readable(handle);
    Range range = dimension instanceof DimensionId id ? box.range(id.id()) : null;
    if (range == null) {
      throw lacks(handle, dimension);
    }
    return new RangeBounds(range.lower(), range.upper());
  }

  public void setRangeBounds(RegionHandle handle, DimensionHandle dimension, RangeBounds bounds)
      throws RTIexception {
    Draft draft = own(handle);
    if (!(dimension instanceof DimensionId id) || !draft.dimensions().contains(id.id())) {
      throw lacks(handle, dimension);
    }
    long limit = self.handles().dimension(dimension).upperBound();
    if (bounds.lower < 0 || bounds.lower >= bounds.upper || bounds.upper > limit) {
      throw new InvalidRangeBound(
          "[%d, %d) is no range of %s: keep 0 <= lower < upper <= %d"
              .formatted(bounds.lower, bounds.upper, nameOf(id.id()), limit));
    }
    draft.ranges().removeIf(range -> range.dimension() == id.id());
    draft.ranges().add(new Range(id.id(), bounds.lower, bounds.upper));
    draft.ranges().sort(Comparator.comparingInt(Range::dimension));
  }

  /** The numbers of regions that must all be this federate's, and committed. */
  List<Long> usable(RegionHandleSet handles) throws RTIexception {
    Set<Long> ids = new TreeSet<>();
    for (RegionHandle handle : handles) {
      ids.add(own(handle).id());
      readable(handle);
    }
    return List.copyOf(ids);
  }

  /** 9.1.2: throws unless the regions name only dimensions that are available for an item. */
  void checkContext(List<Long> regions, List<Dimension> available, String item)
      throws InvalidRegionContext {
    for (long region : regions) {
      if (available.isEmpty()) {
        throw new InvalidRegionContext(item + " has no dimensions in the FDD");
      }
      for (int dimension : drafts.get(region).dimensions()) {
        if (available.stream().noneMatch(each -> each.id() == dimension)) {
          throw new InvalidRegionContext(nameOf(dimension) + " is not a dimension of " + item);
        }
      }
    }
  }

  public State save() {
    return new State(lastSerial, List.copyOf(drafts.values()));
  }

  public void restore(State state) {
    lastSerial = state.lastSerial();
    state.drafts().forEach(draft -> drafts.put(draft.id(), draft));
  }

  private Draft own(@Nullable RegionHandle handle) throws RTIexception {
    long id = handle instanceof RegionId region ? region.id() : 0;
    Draft draft = drafts.get(id);
    if (draft != null) {
      return draft;
    } else if (id != 0 && Ids.creator(id) != self.id()) {
      throw new RegionNotCreatedByThisFederate(handle + " is another federate's");
    }
    throw new InvalidRegion(Handles.unknown(handle, "a region"));
  }

  private Box readable(@Nullable RegionHandle handle) throws InvalidRegion {
    long id = handle instanceof RegionId region ? region.id() : 0;
    Box box = id < 0 ? conveyed.get(id) : self.subscriptions().box(id);
    if (box == null) {
      throw new InvalidRegion(
          drafts.containsKey(id)
              ? handle + " is only a template; set its ranges and commit it"
              : Handles.unknown(handle, "a region"));
    }
    return box;
  }

  private RegionDoesNotContainSpecifiedDimension lacks(
      RegionHandle region, DimensionHandle handle) {
    String name = handle instanceof DimensionId id ? nameOf(id.id()) : String.valueOf(handle);
    return new RegionDoesNotContainSpecifiedDimension(region + " has no dimension " + name);
  }

  private String nameOf(int dimension) {
    Dimension found = self.model().dimension(dimension);
    return found == null ? String.valueOf(dimension) : found.name();
  }
}
