package org.tactus.plus.rollback;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Checkpoints that are reached by undoing the steps after them, the latest first. Links point from
 * old to new, so a checkpoint is garbage as soon as its step is.
 *
 * @param <U> what undoes one step
 */
final class UndoChain<U> {
  /** The place of one checkpoint. */
  static final class Link<U> {
    private @Nullable U undo;
    private @Nullable Link<U> next;
  }

  private Link<U> latest = new Link<>();

  /** Adds a checkpoint, given what leads back from it to the one before. */
  Link<U> extend(U undo) {
    Link<U> link = new Link<>();
    latest.undo = undo;
    latest.next = link;
    latest = link;
    return link;
  }

  /** Makes a checkpoint the latest, and returns what leads back to it, in the order to apply. */
  Deque<U> rewindTo(Link<U> target) {
    Deque<U> undos = new ArrayDeque<>();
    for (Link<U> link = target; link.next != null; link = link.next) {
      undos.addFirst(Objects.requireNonNull(link.undo));
    }
    target.undo = null;
    target.next = null;
    latest = target;
    return undos;
  }
}
