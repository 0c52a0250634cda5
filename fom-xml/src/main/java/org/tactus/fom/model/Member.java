package org.tactus.fom.model;

/** An attribute or a parameter. Subclasses share the very object that their ancestor declares. */
public sealed interface Member permits Attribute, Parameter {
  /** Returns the id, which is unique among all members of this kind. */
  int id();

  /** Returns the position among the members of its class and of every subclass. */
  int index();

  String name();

  /** Returns the datatype's name, which is empty if the module states none. */
  String dataType();
}
