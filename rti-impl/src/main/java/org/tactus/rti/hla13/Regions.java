package org.tactus.rti.hla13;

import hla.rti.InvalidExtents;
import hla.rti.Region;
import hla.rti.RegionNotKnown;
import hla.rti1516e.AttributeRegionAssociation;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.RangeBounds;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.adapter.Connection;
import org.tactus.rti.adapter.Phantoms;
import org.tactus.rti.handle.AttributeRegionList;
import org.tactus.rti.handle.DimensionSet;
import org.tactus.rti.handle.RegionId;
import org.tactus.rti.handle.RegionSet;

/**
 * The federate's regions. Each extent is a 2010 region over all the dimensions of the space, and
 * they are always used together.
 */
final class Regions {
  private static final int MOST_EXTENTS = 10_000;

  private final Map<Integer, SpaceRegion> byToken = new ConcurrentHashMap<>();
  private final Connection<?, ?, ?> connection;
  private final Ledger ledger;
  private final Spaces spaces;

  Regions(Connection<?, ?, ?> connection, Ledger ledger, Spaces spaces) {
    this.connection = connection;
    this.ledger = ledger;
    this.spaces = spaces;
  }

  /** Forgets the federate's copies, whose ranges a restore may have made stale. */
  void clear() {
    byToken.clear();
  }

  Region createRegion(int spaceHandle, int extentCount) throws RTIexception, hla.rti.RTIexception {
    Space space = spaces.require(spaceHandle);
    if (extentCount < 1 || extentCount > MOST_EXTENTS) {
      throw new InvalidExtents(
          "A region has 1 to " + MOST_EXTENTS + " extents, not " + extentCount);
    }
    DimensionSet dimensions = new DimensionSet();
    space.axes().forEach(axis -> dimensions.add(axis.id()));
    List<RegionId> extents = new ArrayList<>();
    while (extents.size() < extentCount) {
      extents.add(Phantoms.region(connection.rti().createRegion(dimensions)));
    }
    SpaceRegion region =
        new SpaceRegion(
            space, ledger.addRegion(new Ledger.Extents(spaceHandle, extents, List.of())), extents);
    byToken.put(region.token(), region);
    notifyOfRegionModification(region);
    return region;
  }

  void notifyOfRegionModification(Region modified) throws RTIexception, hla.rti.RTIexception {
    SpaceRegion region = known(modified);
    List<Space.Axis> axes = region.space().axes();
    // Every range is checked before any is set.
    List<RangeBounds> ranges = new ArrayList<>();
    for (int i = 0; i < region.extents().size() * axes.size(); i++) {
      ranges.add(region.range(i / axes.size(), i % axes.size()));
    }
    RTIambassador rti = connection.rti();
    for (int i = 0; i < ranges.size(); i++) {
      rti.setRangeBounds(
          region.extents().get(i / axes.size()), axes.get(i % axes.size()).id(), ranges.get(i));
    }
    rti.commitRegionModifications(extents(region));
    ledger.setBounds(region.token(), region.bounds());
  }

  void deleteRegion(Region doomed) throws RTIexception, RegionNotKnown {
    SpaceRegion region = known(doomed);
    for (RegionHandle extent : region.extents()) {
      connection.rti().deleteRegion(extent);
    }
    ledger.removeRegion(region.token());
    byToken.remove(region.token());
  }

  int getRegionToken(Region region) throws RTIexception, RegionNotKnown {
    return known(region).token();
  }

  Region getRegion(int token) throws RTIexception, hla.rti.RTIexception {
    connection.rti();
    Ledger.Extents extents = ledger.region(token);
    if (extents == null) {
      throw new RegionNotKnown(token + " is not the token of a region of this federate");
    }
    SpaceRegion region = byToken.get(token);
    if (region == null) {
      region = new SpaceRegion(spaces.require(extents.space()), token, extents.regions());
      region.setBounds(extents.bounds());
      byToken.put(token, region);
    }
    return region;
  }

  RegionSet extents(Region region) throws RTIexception, RegionNotKnown {
    return extentsOf(known(region).token());
  }

  /** Pairs attributes with the extents of the regions whose tokens are the keys. */
  AttributeRegionList pairs(Map<Integer, Set<Integer>> attributesByToken) {
    AttributeRegionList pairs = new AttributeRegionList();
    attributesByToken.forEach(
        (token, attributes) ->
            pairs.add(
                new AttributeRegionAssociation(
                    Conversions.attributes(attributes), extentsOf(token))));
    return pairs;
  }

  private RegionSet extentsOf(int token) {
    return Objects.requireNonNull(ledger.region(token)).set();
  }

  private SpaceRegion known(@Nullable Region region) throws RTIexception, RegionNotKnown {
    connection.rti();
    if (region instanceof SpaceRegion ours) {
      Ledger.Extents extents = ledger.region(ours.token());
      if (extents != null && extents.regions().equals(ours.extents())) {
        return ours;
      }
    }
    throw new RegionNotKnown(region + " was not created by this federate, or has been deleted");
  }
}
