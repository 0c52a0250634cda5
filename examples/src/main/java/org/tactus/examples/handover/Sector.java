package org.tactus.examples.handover;

import java.util.Optional;
import java.util.stream.Stream;

/** The sectors along an airway, in the order that the aircraft crosses them. */
enum Sector {
  WEST,
  CENTRE,
  EAST;

  static final long WIDTH_KM = 100;
  static final long STEP_KM = 25;

  long endKm() {
    return (ordinal() + 1) * WIDTH_KM;
  }

  Optional<Sector> next() {
    return Stream.of(values()).skip(ordinal() + 1L).findFirst();
  }
}
