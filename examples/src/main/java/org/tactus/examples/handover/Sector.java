package org.tactus.examples.handover;

import java.util.Optional;
import java.util.stream.Stream;

/** The sectors along an airway, in the order that the aircraft crosses them. */
enum Sector {
  WEST(100),
  CENTRE(200),
  EAST(300);

  static final long STEP_KM = 25;

  private final long endKm;

  Sector(long endKm) {
    this.endKm = endKm;
  }

  long endKm() {
    return endKm;
  }

  Optional<Sector> next() {
    return Stream.of(values()).filter(sector -> sector.endKm > endKm).findFirst();
  }
}
