package org.tactus.rti.executive.save;

import java.util.Map;
import org.tactus.rti.executive.federation.Federation;
import org.tactus.rti.executive.time.Timekeeper;

/** A federation execution, as the save and restore protocols need it. */
public interface Saveable {
  Federation federation();

  Timekeeper timekeeper();

  /** Encodes the state of all parts. */
  byte[] capture();

  /**
   * Builds the parts anew from a save, beside the running ones and without sending anything.
   *
   * @param links the present link of each saved federate
   * @return what puts them in the place of the running ones
   */
  Runnable prepare(byte[] state, Map<Integer, Integer> links);
}
