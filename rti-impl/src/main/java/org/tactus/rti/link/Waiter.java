package org.tactus.rti.link;

/**
 * How one thread waits for a link. The thread calls it without the link's lock, between polls that
 * found nothing.
 */
public interface Waiter {
  /** Says that there was work, so that the next wait starts eagerly again. */
  void reset();

  /**
   * Waits a little: by spinning or yielding at first, and by sleeping when nothing has come for a
   * while. It may return early for no reason, and returns soon after a message arrives.
   */
  void idle(long maxNs);

  /** Ends a current or the next {@link #idle} soon. Any thread may call this. */
  void wake();
}
