package org.tactus.rti.hla13;

import java.io.IOException;
import java.io.UncheckedIOException;

/**
 * The adapter's part in a rollback. A rollback manager beneath it may return from a call that it
 * later takes back, and by then the adapter has noted that call as done.
 */
final class Rewind {
  private final Ledger ledger;
  private final Time time;

  Rewind(Ledger ledger, Time time) {
    this.ledger = ledger;
    this.time = time;
  }

  /**
   * As {@code Callable}: returns a {@code Runnable} that brings back the records of this moment.
   */
  Object call() {
    byte[] entries = ledger.encode();
    Runnable lookahead = time.mark();
    return (Runnable)
        () -> {
          lookahead.run();
          try {
            ledger.decode(entries);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        };
  }
}
