package org.tactus.fom.value;

/** Says why bytes are not a value of their datatype. */
final class Undecodable extends Exception {
  private static final long serialVersionUID = 1;

  Undecodable(String reason) {
    super(reason, null, false, false);
  }
}
