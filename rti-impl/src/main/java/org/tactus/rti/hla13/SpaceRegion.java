package org.tactus.rti.hla13;

import hla.rti.ArrayIndexOutOfBounds;
import hla.rti.InvalidExtents;
import hla.rti.Region;
import hla.rti1516e.RangeBounds;
import hla.rti1516e.RegionHandle;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** The federate's own copy of a region's extents. Each starts as the whole space. */
final class SpaceRegion implements Region {
  private final Space space;
  private final int token;
  private final List<? extends RegionHandle> extents;
  private final long[][] lower;
  private final long[][] upper;

  SpaceRegion(Space space, int token, List<? extends RegionHandle> extents) {
    this.space = space;
    this.token = token;
    this.extents = extents;
    lower = new long[extents.size()][space.axes().size()];
    upper = new long[extents.size()][];
    Arrays.setAll(
        upper, extent -> space.axes().stream().mapToLong(Space.Axis::upperBound).toArray());
  }

  Space space() {
    return space;
  }

  int token() {
    return token;
  }

  List<? extends RegionHandle> extents() {
    return extents;
  }

  void set(int extent, int axis, RangeBounds range) {
    lower[extent][axis] = range.lower;
    upper[extent][axis] = range.upper;
  }

  /** Returns all the lower bounds, then all the upper ones. */
  List<Long> bounds() {
    return Stream.of(lower, upper)
        .flatMap(Stream::of)
        .flatMapToLong(Arrays::stream)
        .boxed()
        .toList();
  }

  void setBounds(List<Long> bounds) {
    Iterator<Long> next = bounds.iterator();
    Stream.of(lower, upper)
        .flatMap(Stream::of)
        .forEachOrdered(row -> Arrays.setAll(row, axis -> next.next()));
  }

  /**
   * Returns a range as 2010 takes it. Both are half open, but in 1.3 equal bounds mean that one
   * point.
   */
  RangeBounds range(int extent, int axis) throws InvalidExtents {
    long from = lower[extent][axis];
    long to = upper[extent][axis];
    Space.Axis dimension = space.axes().get(axis);
    if (from < 0 || from > to || to > dimension.upperBound()) {
      throw new InvalidExtents(
          "Extent %d has the range [%d, %d) on %s; it needs 0 <= lower <= upper <= %d"
              .formatted(extent, from, to, dimension.name(), dimension.upperBound()));
    }
    long first = Math.min(from, dimension.upperBound() - 1);
    return new RangeBounds(first, Math.max(to, first + 1));
  }

  @Override
  public int getSpaceHandle() {
    return space.handle();
  }

  @Override
  public long getNumberOfExtents() {
    return extents.size();
  }

  @Override
  public long getRangeLowerBound(int extent, int dimension) throws ArrayIndexOutOfBounds {
    return lower[checked(extent)][axisOf(dimension)];
  }

  @Override
  public void setRangeLowerBound(int extent, int dimension, long bound)
      throws ArrayIndexOutOfBounds {
    lower[checked(extent)][axisOf(dimension)] = bound;
  }

  @Override
  public long getRangeUpperBound(int extent, int dimension) throws ArrayIndexOutOfBounds {
    return upper[checked(extent)][axisOf(dimension)];
  }

  @Override
  public void setRangeUpperBound(int extent, int dimension, long bound)
      throws ArrayIndexOutOfBounds {
    upper[checked(extent)][axisOf(dimension)] = bound;
  }

  private int checked(int extent) throws ArrayIndexOutOfBounds {
    if (extent < 0 || extent >= extents.size()) {
      throw new ArrayIndexOutOfBounds(
          "The region has extents 0 to " + (extents.size() - 1) + ", not " + extent);
    }
    return extent;
  }

  private int axisOf(int dimension) throws ArrayIndexOutOfBounds {
    int axis = space.indexOf(dimension);
    if (axis < 0) {
      throw new ArrayIndexOutOfBounds(
          "Space "
              + space.name()
              + " has no dimension "
              + dimension
              + "; get one from getDimensionHandle");
    }
    return axis;
  }

  @Override
  public String toString() {
    return "region " + token + " of " + space.name();
  }
}
