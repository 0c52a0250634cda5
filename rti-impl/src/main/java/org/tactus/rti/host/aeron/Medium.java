package org.tactus.rti.host.aeron;

import java.util.concurrent.TimeUnit;

/** What a link runs over, as far as that decides how a thread waits for it. */
enum Medium {
  /**
   * Yielding may lose seconds, because the threads that compute are at first the JVMs' compilers.
   * They soon finish, unless sleeping gives them its own, far longer code to compile.
   */
  SHARED_MEMORY(true, TimeUnit.SECONDS.toNanos(6)),

  /** The socket code is compiled anyway, so sleeping may begin soon. */
  UDP(false, TimeUnit.MILLISECONDS.toNanos(10));

  /** Whether the far end itself announces news on the sleep flag. If not, only a poll finds it. */
  final boolean flagTellsAll;

  /** The loss of time slices that ends yielding. */
  final long unbearableNs;

  Medium(boolean flagTellsAll, long unbearableNs) {
    this.flagTellsAll = flagTellsAll;
    this.unbearableNs = unbearableNs;
  }
}
