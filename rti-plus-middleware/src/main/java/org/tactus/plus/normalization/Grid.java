package org.tactus.plus.normalization;

import hla.rti1516e.DimensionHandle;
import hla.rti1516e.DimensionHandleSet;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.RangeBounds;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.RegionHandleSet;
import hla.rti1516e.exceptions.RTIexception;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Keeps a region over the grid cells that a moving federate can see.
 *
 * <p>The region changes only when the view enters or leaves a cell, so most moves cost no call to
 * the RTI. Subscribe or send with {@link #regions}, once {@link #moveTo} has placed it.
 */
public final class Grid {
  /**
   * One direction of the grid.
   *
   * @param cellSize the width of a cell, in points of the dimension
   */
  public record Axis(DimensionHandle dimension, Normalizer normalizer, long cellSize) {
    /** Refuses a cell with no width. */
    public Axis {
      if (cellSize < 1) {
        throw new IllegalArgumentException("A cell must be at least 1 point wide, not " + cellSize);
      }
    }

    private RangeBounds cells(double centre, double reach) {
      long first = normalizer.point(centre - reach) / cellSize * cellSize;
      long last = normalizer.point(centre + reach) / cellSize * cellSize;
      return new RangeBounds(first, last + Math.min(cellSize, normalizer.upperBound() - last));
    }
  }

  private final RTIambassador rti;
  private final List<Axis> axes;
  private final double reach;
  private final RegionHandle region;
  private List<RangeBounds> bounds = List.of();

  /** Creates the region, for a view that reaches this far along each axis, in the user's units. */
  public Grid(RTIambassador rti, List<Axis> axes, double reach) throws RTIexception {
    if (axes.isEmpty() || Double.isNaN(reach) || reach < 0) {
      throw new IllegalArgumentException(
          "A grid needs an axis, and a reach of 0 or more, not " + reach);
    }
    this.rti = rti;
    this.axes = List.copyOf(axes);
    this.reach = reach;
    DimensionHandleSet dimensions = rti.getDimensionHandleSetFactory().create();
    for (Axis axis : axes) {
      long upperBound = rti.getDimensionUpperBound(axis.dimension());
      if (axis.normalizer().upperBound() != upperBound) {
        throw new IllegalArgumentException(
            "Dimension %s has upper bound %s, but its normalizer has %s"
                .formatted(
                    rti.getDimensionName(axis.dimension()),
                    upperBound,
                    axis.normalizer().upperBound()));
      }
      dimensions.add(axis.dimension());
    }
    region = rti.createRegion(dimensions);
  }

  /** Returns a set that holds the region. */
  public RegionHandleSet regions() throws RTIexception {
    RegionHandleSet regions = rti.getRegionHandleSetFactory().create();
    regions.add(region);
    return regions;
  }

  /**
   * Moves the view to a position, one coordinate for each axis. Says whether the region changed.
   */
  public boolean moveTo(double... position) throws RTIexception {
    if (position.length != axes.size()) {
      throw new IllegalArgumentException(
          "The grid has " + axes.size() + " axes, not " + position.length);
    }
    List<RangeBounds> next =
        IntStream.range(0, position.length)
            .mapToObj(i -> axes.get(i).cells(position[i], reach))
            .toList();
    if (next.equals(bounds)) {
      return false;
    }
    for (int i = 0; i < next.size(); i++) {
      rti.setRangeBounds(region, axes.get(i).dimension(), next.get(i));
    }
    rti.commitRegionModifications(regions());
    bounds = next;
    return true;
  }
}
