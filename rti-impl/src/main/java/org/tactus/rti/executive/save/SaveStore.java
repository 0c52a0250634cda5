package org.tactus.rti.executive.save;

import java.io.IOException;

/** Where saves outlive the executive. */
public interface SaveStore {
  /** Stores a save whole, or throws and leaves any earlier one of that label as it was. */
  void write(String federation, String label, byte[] save) throws IOException;

  /** Throws an IOException that says why, if there is no such save. */
  byte[] read(String federation, String label) throws IOException;
}
