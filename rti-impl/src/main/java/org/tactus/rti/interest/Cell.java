package org.tactus.rti.interest;

import java.util.Arrays;
import java.util.function.LongConsumer;

/**
 * The regions in one cell of a grid, with their bounds on its axes. A cell is a single array, so
 * that a search of a large index waits for memory as seldom as it can. It holds its used length,
 * and then for each region the id, and the lower and upper bound on each axis.
 */
final class Cell {
  private Cell() {}

  static long[] empty() {
    return new long[] {1};
  }

  static boolean isEmpty(long[] cell) {
    return cell[0] == 1;
  }

  /** Returns the cell with the region added, which may be a new array. */
  static long[] add(long[] cell, long region, long[] bounds) {
    int at = (int) cell[0];
    int end = at + 1 + bounds.length;
    long[] grown = end <= cell.length ? cell : Arrays.copyOf(cell, end + at - 1);
    grown[at] = region;
    System.arraycopy(bounds, 0, grown, at + 1, bounds.length);
    grown[0] = end;
    return grown;
  }

  static void remove(long[] cell, long region, int axes) {
    int stride = 1 + 2 * axes;
    for (int at = 1; at < cell[0]; at += stride) {
      if (cell[at] == region) {
        cell[0] -= stride;
        System.arraycopy(cell, (int) cell[0], cell, at, stride);
        return;
      }
    }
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
