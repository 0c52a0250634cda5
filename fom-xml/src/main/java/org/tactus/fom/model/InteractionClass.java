package org.tactus.fom.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An interaction class. */
public final class InteractionClass extends ModelClass<InteractionClass, Parameter> {
  private final boolean timestampOrder;
  private final Transportation transportation;
  private final List<Dimension> dimensions;

  InteractionClass(
      int id,
      String name,
      @Nullable InteractionClass parent,
      List<Parameter> own,
      boolean timestampOrder,
      Transportation transportation,
      List<Dimension> dimensions) {
    super(id, name, parent, own);
    this.timestampOrder = timestampOrder;
    this.transportation = transportation;
    this.dimensions = dimensions;
  }

  /** Returns the parameters by index: the inherited ones come first. */
  public List<Parameter> parameters() {
    return members();
  }

  /** Returns the declared or inherited parameter of that name. */
  public @Nullable Parameter parameter(String name) {
    return member(name);
  }

  public boolean timestampOrder() {
    return timestampOrder;
  }

  public Transportation transportation() {
    return transportation;
  }

  public List<Dimension> dimensions() {
    return dimensions;
  }
}
