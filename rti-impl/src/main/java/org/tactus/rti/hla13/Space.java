package org.tactus.rti.hla13;

import java.util.List;
import org.tactus.rti.handle.DimensionId;

/**
 * A routing space: the dimensions named {@code Space.dimension}.
 *
 * @param handle that of its first dimension, so that every federate has the same one
 */
record Space(int handle, String name, List<Axis> axes) {
  /** A dimension of the space. */
  record Axis(DimensionId id, String name, long upperBound) {}

  /** Returns the position of a dimension in the space, or -1. */
  int indexOf(int dimension) {
    for (int i = 0; i < axes.size(); i++) {
      if (axes.get(i).id().id() == dimension) {
        return i;
      }
    }
    return -1;
  }
}
