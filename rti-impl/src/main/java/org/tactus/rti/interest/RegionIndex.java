package org.tactus.rti.interest;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.LongConsumer;
import org.agrona.collections.Long2LongHashMap;
import org.agrona.collections.Long2ObjectHashMap;

/**
 * Finds the regions near a box in a time that depends on their density, not on their number.
 *
 * <p>Regions of like dimensions and size share a hashed grid whose cells are at least as large as
 * they are. Each lies in the one cell of its lower corner, so a move touches two cells, and a
 * search looks at the cells under the box and one more to the low side.
 */
public final class RegionIndex {
  /** More axes would multiply the cells to look at, for little gain. */
  static final int MAX_AXES = 4;

  private record Axis(int dimension, int cellBits) {}

  private static final class Grid {
    final List<Axis> axes;
    final Long2ObjectHashMap<long[]> cells = new Long2ObjectHashMap<>();
    final Long2LongHashMap farPlaces = new Long2LongHashMap(-1);

    Grid(List<Axis> axes) {
      this.axes = axes;
    }
  }

  private final Map<List<Axis>, Grid> grids = new LinkedHashMap<>();

  public void add(long region, Box box) {
    Grid grid = grids.computeIfAbsent(axesOf(box), Grid::new);
    long key = cellOf(grid, box);
    long[] cell = grid.cells.get(key);
    grid.cells.put(
        key,
        Cell.add(cell == null ? Cell.empty() : cell, region, boundsOf(grid, box), grid.farPlaces));
  }

  /** Removes a region that was added with this box. */
  public void remove(long region, Box box) {
    Grid grid = Objects.requireNonNull(grids.get(axesOf(box)));
    long key = cellOf(grid, box);
    long[] cell = grid.cells.get(key);
    Cell.remove(cell, region, grid.axes.size(), grid.farPlaces);
    if (Cell.isEmpty(cell)) {
      grid.cells.remove(key);
      if (grid.cells.isEmpty()) {
        grids.remove(grid.axes);
      }
    }
  }

  /** Visits every region that intersects the box in all shared dimensions, and some that do not. */
  public void forEachNear(Box box, LongConsumer visitor) {
    forEachNear(box, dimension -> true, visitor);
  }

  /** The same, but it may leave out regions that have a dimension which is not wanted. */
  public void forEachNear(Box box, IntPredicate wanted, LongConsumer visitor) {
    search(box, wanted, true, visitor);
  }

  /**
   * The same, with or without the regions that have no ranges. Of the others, one that has at most
   * {@link #MAX_AXES} dimensions, all of them the box's, is visited only if it overlaps the box.
   */
  void search(Box box, IntPredicate wanted, boolean withEmpty, LongConsumer visitor) {
    for (Grid grid : grids.values()) {
      if (!(grid.axes.isEmpty() ? withEmpty : wanted.test(grid.axes.get(0).dimension()))) {
        continue;
      }
      long[] bounds = boundsOf(grid, box);
      double cells = 1;
      for (int axis = 0; axis < grid.axes.size(); axis++) {
        cells *= (double) (lastStep(grid, bounds, axis) - firstStep(grid, bounds, axis)) + 1;
      }
      if (cells > grid.cells.size()) {
        grid.cells.forEachLong((key, cell) -> Cell.visit(cell, bounds, visitor));
      } else {
        visitCells(grid, bounds, 0, 0, visitor);
      }
    }
  }

  private static void visitCells(
      Grid grid, long[] bounds, int axis, long key, LongConsumer visitor) {
    if (axis == grid.axes.size()) {
      long[] cell = grid.cells.get(key);
      if (cell != null) {
        Cell.visit(cell, bounds, visitor);
      }
      return;
    }
    long last = lastStep(grid, bounds, axis);
    for (long step = firstStep(grid, bounds, axis); step <= last; step++) {
      visitCells(grid, bounds, axis + 1, mix(key, step), visitor);
    }
  }

  private static long firstStep(Grid grid, long[] bounds, int axis) {
    return Math.max(0, (bounds[2 * axis] >>> grid.axes.get(axis).cellBits()) - 1);
  }

  private static long lastStep(Grid grid, long[] bounds, int axis) {
    return (bounds[2 * axis + 1] - 1) >>> grid.axes.get(axis).cellBits();
  }

  /** The lower and upper bound on each of a grid's axes. An axis that the box omits is whole. */
  private static long[] boundsOf(Grid grid, Box box) {
    long[] bounds = new long[2 * grid.axes.size()];
    for (int axis = 0; axis < grid.axes.size(); axis++) {
      Range range = box.range(grid.axes.get(axis).dimension());
      bounds[2 * axis] = range == null ? 0 : range.lower();
      bounds[2 * axis + 1] = range == null ? Long.MAX_VALUE : range.upper();
    }
    return bounds;
  }

  private static List<Axis> axesOf(Box box) {
    List<Axis> axes = new ArrayList<>(MAX_AXES);
    for (Range range : box.ranges().subList(0, Math.min(MAX_AXES, box.ranges().size()))) {
      int bits = Long.SIZE - Long.numberOfLeadingZeros(range.upper() - range.lower() - 1);
      // Sizes go in steps of four, which keeps the grids few.
      axes.add(new Axis(range.dimension(), bits | 1));
    }
    return axes;
  }

  private static long cellOf(Grid grid, Box box) {
    long cell = 0;
    for (int i = 0; i < grid.axes.size(); i++) {
      cell = mix(cell, box.ranges().get(i).lower() >>> grid.axes.get(i).cellBits());
    }
    return cell;
  }

  private static long mix(long cell, long step) {
    return (cell + step + 1) * 0x9E3779B97F4A7C15L;
  }
}
