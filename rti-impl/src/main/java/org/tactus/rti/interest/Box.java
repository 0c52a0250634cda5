package org.tactus.rti.interest;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tactus.fom.model.Dimension;

/** The ranges of a region, at most one for each dimension. */
public record Box(List<Range> ranges) {
  public @Nullable Range range(int dimension) {
    for (int i = 0; i < ranges.size(); i++) {
      if (ranges.get(i).dimension() == dimension) {
        return ranges.get(i);
      }
    }
    return null;
  }

  /** 9.1.4: boxes overlap if they share a dimension, and intersect in every one they share. */
  public boolean overlaps(Box other) {
    boolean shared = false;
    for (int i = 0; i < ranges.size(); i++) {
      Range mine = ranges.get(i);
      Range theirs = other.range(mine.dimension());
      if (theirs != null) {
        if (mine.lower() >= theirs.upper() || theirs.lower() >= mine.upper()) {
          return false;
        }
        shared = true;
      }
    }
    return shared;
  }

  /** Whether this overlaps one of some sent regions, where none stands for the default region. */
  public boolean overlapsAny(List<Box> sent) {
    for (Box box : sent) {
      if (overlaps(box)) {
        return true;
      }
    }
    return sent.isEmpty() && !ranges.isEmpty();
  }

  /** 9.1.3.1: this box with the default range of each available dimension that it omits. */
  public Box realized(List<Dimension> available) {
    List<Range> filled = null;
    for (int i = 0; i < available.size(); i++) {
      Dimension dimension = available.get(i);
      if (dimension.hasDefaultRange() && range(dimension.id()) == null) {
        filled = filled == null ? new ArrayList<>(ranges) : filled;
        filled.add(new Range(dimension.id(), dimension.defaultLower(), dimension.defaultUpper()));
      }
    }
    return filled == null ? this : new Box(filled);
  }
}
