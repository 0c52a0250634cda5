package org.tactus.rti.federate;

import java.util.concurrent.locks.ReentrantLock;
import org.tactus.rti.jit.NotInlined;

/** A lock whose code is compiled once, and not into each of its many users. */
final class CompactLock extends ReentrantLock {
  private static final long serialVersionUID = 1L;

  @Override
  @NotInlined
  public void lock() {
    super.lock();
  }

  @Override
  @NotInlined
  public void unlock() {
    super.unlock();
  }
}
