package org.tactus.fom.omt;

/** The two class trees of an object model, with the words that go with each. */
public enum ClassKind {
  OBJECT("HLAobjectRoot", "object class", "attribute"),
  INTERACTION("HLAinteractionRoot", "interaction class", "parameter");

  /** The attribute that every object class inherits from the root. */
  public static final String PRIVILEGE_TO_DELETE = "HLAprivilegeToDeleteObject";

  private final String root;
  private final String noun;
  private final String memberNoun;

  ClassKind(String root, String noun, String memberNoun) {
    this.root = root;
    this.noun = noun;
    this.memberNoun = memberNoun;
  }

  public String root() {
    return root;
  }

  public String noun() {
    return noun;
  }

  public String memberNoun() {
    return memberNoun;
  }
}
