package org.tactus.rti.interest;

import java.util.Arrays;
import java.util.function.LongConsumer;
import org.agrona.collections.Long2LongHashMap;

/**
 * The regions in one cell of a grid, with their bounds on its axes. A cell is a single array, so
 * that a search of a large index waits for memory as seldom as it can. It holds its used length,
 * and then for each region the id, and the lower and upper bound on each axis.
 */
final class Cell {
  /** A removal scans a cell up to here. A map, {@code farPlaces}, says where later regions lie. */
  private static final int NEAR = 128;

  private Cell() {}

  static long[] empty() {
    return new long[] {1};
  }

  static boolean isEmpty(long[] cell) {
    return cell[0] == 1;
  }

  /** Returns the cell with the region added, which may be a new array. */
  static long[] add(long[] cell, long region, long[] bounds, Long2LongHashMap farPlaces) {
    int at = (int) cell[0];
    if (at >= NEAR) {
      farPlaces.put(region, at);
    }
    int end = at + 1 + bounds.length;
    long[] grown = end <= cell.length ? cell : Arrays.copyOf(cell, end + at - 1);
    grown[at] = region;
    System.arraycopy(bounds, 0, grown, at + 1, bounds.length);
    grown[0] = end;
    return grown;
  }

  static void remove(long[] cell, long region, int axes, Long2LongHashMap farPlaces) {
    int stride = 1 + 2 * axes;
    int at = 1;
    while (at < NEAR && cell[at] != region) {
      at += stride;
    }
    at = at < NEAR ? at : (int) farPlaces.remove(region);
    int last = (int) cell[0] - stride;
    if (at < last && at >= NEAR) {
      farPlaces.put(cell[last], at);
    } else if (at < last && last >= NEAR) {
      farPlaces.remove(cell[last]);
    }
    System.arraycopy(cell, last, cell, at, stride);
    cell[0] = last;
  }

  /** Visits the regions that intersect the bounds on every axis. */
  static void visit(long[] cell, long[] bounds, LongConsumer visitor) {
    for (int at = 1; at < cell[0]; at += 1 + bounds.length) {
      boolean meets = true;
      for (int i = 0; meets && i < bounds.length; i += 2) {
        meets = cell[at + 1 + i] < bounds[i + 1] && bounds[i] < cell[at + 2 + i];
      }
      if (meets) {
        visitor.accept(cell[at]);
      }
    }
  }
}
