package org.tactus.fom.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An attribute of an object class. */
public record Attribute(
    int id,
    int index,
    String name,
    String dataType,
    boolean timestampOrder,
    Transportation transportation,
    List<Dimension> dimensions)
    implements Member {
  @Override
  public int hashCode() {
    return id;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Attribute that && id == that.id && name.equals(that.name));
  }
}
