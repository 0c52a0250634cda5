package org.tactus.fom.omt;

import java.util.List;

/**
 * An object class or an interaction class.
 *
 * @param name the whole dotted path, with the root
 * @param parent the parent's path, which is empty for a root
 * @param members the attributes or parameters that the class itself declares
 */
public record ClassEntry(
    String name,
    String parent,
    Form form,
    Delivery delivery,
    List<MemberEntry> members,
    Origin origin)
    implements Entry {

  /** How much a module says about a class. */
  public enum Form {
    /** A definition. */
    FULL,
    /** A definition in an edition that has no MIM, so that it has the last word on a root. */
    STANDALONE,
    /** A name that matches any definition, and defines an empty class if there is none. */
    NAME_ONLY,
    /** A name that holds subclasses and needs a definition from another module (4.1.4.1). */
    SCAFFOLDING
  }

  public ClassEntry {
    if (!parent.isEmpty() && !name.startsWith(parent + ".")) {
      throw new IllegalArgumentException("class " + name + " is not below " + parent);
    }
    members = List.copyOf(members);
  }

  /** Returns the name without the path. */
  public String simpleName() {
    return parent.isEmpty() ? name : name.substring(parent.length() + 1);
  }

  /** Returns this class with another delivery and other members. */
  public ClassEntry with(Delivery newDelivery, List<MemberEntry> newMembers) {
    return new ClassEntry(name, parent, form, newDelivery, newMembers, origin);
  }
}
