package org.tactus.fom.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An object class. */
public final class ObjectClass extends ModelClass<ObjectClass, Attribute> {
  ObjectClass(int id, String name, @Nullable ObjectClass parent, List<Attribute> own) {
    super(id, name, parent, own);
  }

  /** Returns the attributes by index: HLAprivilegeToDeleteObject, inherited ones, then its own. */
  public List<Attribute> attributes() {
    return members();
  }

  /** Returns the declared or inherited attribute of that name. */
  public @Nullable Attribute attribute(String name) {
    return member(name);
  }
}
