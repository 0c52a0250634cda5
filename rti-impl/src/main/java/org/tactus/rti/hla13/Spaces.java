package org.tactus.rti.hla13;

import hla.rti.DimensionNotDefined;
import hla.rti.NameNotFound;
import hla.rti.Region;
import hla.rti.SpaceNotDefined;
import hla.rti1516e.DimensionHandleSet;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.RegionHandleSet;
import hla.rti1516e.exceptions.InvalidDimensionHandle;
import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.adapter.Connection;
import org.tactus.rti.handle.AttributeId;
import org.tactus.rti.handle.DimensionId;
import org.tactus.rti.handle.InteractionClassId;
import org.tactus.rti.handle.ObjectClassId;

/**
 * The routing spaces, as read from the names of the dimensions. A dimension with no dot in its name
 * is a space by itself.
 */
final class Spaces {
  private final Connection<?, ?, ?> connection;
  private volatile List<Space> spaces = List.of();

  Spaces(Connection<?, ?, ?> connection) {
    this.connection = connection;
  }

  void clear() {
    spaces = List.of();
  }

  int getRoutingSpaceHandle(String name) throws RTIexception, NameNotFound {
    Space space = find(candidate -> candidate.name().equals(name));
    space = space == null ? find(candidate -> candidate.name().equalsIgnoreCase(name)) : space;
    if (space == null) {
      throw new NameNotFound(
          "No routing space is named '"
              + name
              + "'; there are "
              + spaces.stream().map(Space::name).toList());
    }
    return space.handle();
  }

  String getRoutingSpaceName(int space) throws RTIexception, SpaceNotDefined {
    return require(space).name();
  }

  int getDimensionHandle(String name, int spaceHandle)
      throws RTIexception, SpaceNotDefined, NameNotFound {
    Space space = require(spaceHandle);
    return space.axes().stream()
        .filter(axis -> axis.name().equalsIgnoreCase(name))
        .min(Comparator.comparing(axis -> !axis.name().equals(name)))
        .orElseThrow(
            () -> new NameNotFound("Space " + space.name() + " has no dimension '" + name + "'"))
        .id()
        .id();
  }

  String getDimensionName(int dimension, int spaceHandle)
      throws RTIexception, SpaceNotDefined, DimensionNotDefined {
    Space space = require(spaceHandle);
    if (space.indexOf(dimension) < 0) {
      throw new DimensionNotDefined("Space " + space.name() + " has no dimension " + dimension);
    }
    return space.axes().get(space.indexOf(dimension)).name();
  }

  int getAttributeRoutingSpaceHandle(int attribute, int objectClass) throws RTIexception {
    return handleOf(
        spaceOf(
            connection
                .rti()
                .getAvailableDimensionsForClassAttribute(
                    new ObjectClassId(objectClass), new AttributeId(attribute))));
  }

  int getInteractionRoutingSpaceHandle(int interaction) throws RTIexception {
    return handleOf(
        spaceOf(
            connection
                .rti()
                .getAvailableDimensionsForInteractionClass(new InteractionClassId(interaction))));
  }

  private static int handleOf(@Nullable Space space) {
    return space == null ? -1 : space.handle();
  }

  private @Nullable Space spaceOf(DimensionHandleSet dimensions) throws RTIexception {
    return dimensions.isEmpty()
        ? null
        : find(space -> space.axes().stream().anyMatch(axis -> dimensions.contains(axis.id())));
  }

  /** Copies the regions that came with a message, or returns null for the default region. */
  @Nullable Region conveyed(RegionHandleSet sent) throws RTIexception {
    Space space =
        sent.isEmpty()
            ? null
            : spaceOf(connection.rti().getDimensionHandleSet(sent.iterator().next()));
    return space == null ? null : read(space, List.copyOf(sent));
  }

  /** Makes a 1.3 region with the committed ranges of 2010 ones. */
  private SpaceRegion read(Space space, List<? extends RegionHandle> extents) throws RTIexception {
    SpaceRegion region = new SpaceRegion(space, Ledger.NO_REGION, extents);
    for (int extent = 0; extent < extents.size(); extent++) {
      DimensionHandleSet present = connection.rti().getDimensionHandleSet(extents.get(extent));
      for (int axis = 0; axis < space.axes().size(); axis++) {
        DimensionId dimension = space.axes().get(axis).id();
        if (present.contains(dimension)) {
          region.set(extent, axis, connection.rti().getRangeBounds(extents.get(extent), dimension));
        }
      }
    }
    return region;
  }

  Space require(int handle) throws RTIexception, SpaceNotDefined {
    Space space = find(candidate -> candidate.handle() == handle);
    if (space == null) {
      throw new SpaceNotDefined(
          handle + " is not a routing space; get one from getRoutingSpaceHandle");
    }
    return space;
  }

  /** Reads the dimensions again on a miss, as a later join may have added some. */
  private @Nullable Space find(Predicate<Space> wanted) throws RTIexception {
    RTIambassador rti = connection.rti();
    if (spaces.stream().noneMatch(wanted)) {
      spaces = readSpaces(rti);
    }
    return spaces.stream().filter(wanted).findFirst().orElse(null);
  }

  private static List<Space> readSpaces(RTIambassador rti) throws RTIexception {
    Map<String, List<Space.Axis>> axes = new LinkedHashMap<>();
    try {
      for (DimensionId id = new DimensionId(1); ; id = new DimensionId(id.id() + 1)) {
        String name = rti.getDimensionName(id);
        int dot = name.lastIndexOf('.');
        axes.computeIfAbsent(dot < 0 ? name : name.substring(0, dot), space -> new ArrayList<>())
            .add(new Space.Axis(id, name.substring(dot + 1), rti.getDimensionUpperBound(id)));
      }
    } catch (InvalidDimensionHandle pastTheLast) {
      return axes.entrySet().stream()
          .map(
              space ->
                  new Space(
                      space.getValue().get(0).id().id(),
                      space.getKey(),
                      List.copyOf(space.getValue())))
          .toList();
    }
  }
}
