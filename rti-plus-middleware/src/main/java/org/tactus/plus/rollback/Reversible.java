package org.tactus.plus.rollback;

/** A federate ambassador that undoes events by computing backwards, and so saves no state. */
public interface Reversible {
  /**
   * Hands over whatever {@link #reverse} needs to undo all changes since the last call, such as the
   * branches taken and the values overwritten.
   */
  Object takeUndo();

  /** Undoes the changes that a result of {@link #takeUndo} covers. The latest comes first. */
  void reverse(Object undo);
}
