package org.tactus.rti.interest;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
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
  private static final int MAX_AXES = 4;

  private record Axis(int dimension, int cellBits) {}

  private static final class Grid {
    final List<Axis> axes;
    final Long2ObjectHashMap<Set<Long>> cells = new Long2ObjectHashMap<>();

    Grid(List<Axis> axes) {
      this.axes = axes;
    }
  }

  private final Map<List<Axis>, Grid> grids = new LinkedHashMap<>();

  public void add(long region, Box box) {
    Grid grid = grids.computeIfAbsent(axesOf(box), Grid::new);
    grid.cells.computeIfAbsent(cellOf(grid, box), cell -> new LinkedHashSet<>(4)).add(region);
  }

  /** Removes a region that was added with this box. */
  public void remove(long region, Box box) {
    Grid grid = Objects.requireNonNull(grids.get(axesOf(box)));
    long cell = cellOf(grid, box);
    Set<Long> regions = grid.cells.get(cell);
    regions.remove(region);
    if (regions.isEmpty()) {
      grid.cells.remove(cell);
      if (grid.cells.isEmpty()) {
        grids.remove(grid.axes);
      }
    }
  }

  /** Visits every region that intersects the box in all shared dimensions, and some that do not. */
  public void forEachNear(Box box, Consumer<Long> visitor) {
    for (Grid grid : grids.values()) {
      int count = grid.axes.size();
      long[] first = new long[count];
      long[] last = new long[count];
      double cells = 1;
      for (int i = 0; i < count; i++) {
        Axis axis = grid.axes.get(i);
        Range range = box.range(axis.dimension());
        first[i] = range == null ? 0 : Math.max(0, (range.lower() >>> axis.cellBits()) - 1);
        last[i] = (range == null ? Long.MAX_VALUE : range.upper() - 1) >>> axis.cellBits();
        cells *= (double) (last[i] - first[i]) + 1;
      }
      if (cells > grid.cells.size()) {
        grid.cells.forEachLong((cell, regions) -> regions.forEach(visitor));
      } else {
        visitCells(grid, first, last, 0, 0, visitor);
      }
    }
  }

  private static void visitCells(
      Grid grid, long[] first, long[] last, int axis, long cell, Consumer<Long> visitor) {
    if (axis == first.length) {
      Set<Long> regions = grid.cells.get(cell);
      if (regions != null) {
        regions.forEach(visitor);
      }
      return;
    }
    for (long step = first[axis]; step <= last[axis]; step++) {
      visitCells(grid, first, last, axis + 1, mix(cell, step), visitor);
    }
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
