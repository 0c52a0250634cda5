package org.tactus.rti.federate.save;

import org.tactus.rti.clock.TimeType;
import org.tactus.rti.federate.time.Timeline;

/** A local RTI component, as the save and restore protocols need it. */
public interface Restorable {
  /** The time state that the federate sees. */
  Timeline timeline();

  TimeType timeType();

  /** Encodes the whole state, undelivered callbacks included. */
  byte[] capture();

  /** Shows the federate a saved state, while the link still feeds the running one. */
  void tryOn(int federate, String name, byte[] state);

  /** Lets the link feed the state that was tried on, and drops the running one. */
  void keep();

  /** Shows the federate the state that the link feeds. */
  void showRunning();
}
