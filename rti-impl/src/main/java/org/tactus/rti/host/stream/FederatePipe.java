package org.tactus.rti.host.stream;

import org.tactus.rti.link.Waiter;

/** A federate's end of a pipe, which has no duty cycle around it and is driven by its callers. */
public interface FederatePipe extends Pipe {
  /** Does the transport's own work, and returns how much there was. */
  int drive();

  /** Whether bytes that were written need more driving before they are on their way. */
  boolean holdsOutput();

  /** How many bytes are worth gathering before a write. */
  int batchLength();

  /** Makes the means for one thread to wait for bytes or for room. */
  Waiter newWaiter();
}
