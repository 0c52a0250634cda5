package org.tactus.rti.executive;

import hla.rti1516e.exceptions.RTIinternalError;

/** The host's word on whether the executive may take on more that it has to keep. */
public interface Room {
  /** For an executive in another program's JVM, whose heap says nothing about the executive. */
  Room UNLIMITED = () -> {};

  /** Throws, naming the cure, if there is no room. */
  void require() throws RTIinternalError;
}
