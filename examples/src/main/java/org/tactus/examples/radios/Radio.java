package org.tactus.examples.radios;

import java.util.List;
import java.util.stream.Stream;

/** The script: where each radio is in each minute, and what it is tuned to. */
enum Radio {
  TOWER,
  GROUND,
  /** Comes in from the east on the tower's frequency, and changes to ground control's to taxi. */
  INBOUND,
  /** Leaves to the north on the tower's frequency. */
  OUTBOUND;

  static final int MINUTES = 6;

  /** A transmission reaches this far in each direction, so it covers a square. */
  static final int RANGE_KM = 30;

  private static final int TOWER_MHZ = 118;
  private static final int GROUND_MHZ = 121;
  private static final int AIRFIELD_KM = 50;
  private static final int KM_PER_MINUTE = 15;

  record Setting(int megahertz, int east, int north) {
    boolean reaches(Setting listener) {
      return megahertz == listener.megahertz
          && Math.abs(east - listener.east) <= RANGE_KM
          && Math.abs(north - listener.north) <= RANGE_KM;
    }

    @Override
    public String toString() {
      return megahertz + " MHz at (" + east + ", " + north + ")";
    }
  }

  Setting in(int minute) {
    int toFly = KM_PER_MINUTE * (MINUTES - minute);
    return switch (this) {
      case TOWER -> new Setting(TOWER_MHZ, AIRFIELD_KM, AIRFIELD_KM);
      case GROUND -> new Setting(GROUND_MHZ, AIRFIELD_KM, AIRFIELD_KM);
      case INBOUND ->
          new Setting(toFly > 0 ? TOWER_MHZ : GROUND_MHZ, AIRFIELD_KM + toFly, AIRFIELD_KM);
      case OUTBOUND -> new Setting(TOWER_MHZ, AIRFIELD_KM, AIRFIELD_KM + KM_PER_MINUTE * minute);
    };
  }

  /** Whom this radio should hear, by geometry alone. */
  List<Radio> audibleIn(int minute) {
    return Stream.of(values())
        .filter(speaker -> speaker != this && speaker.in(minute).reaches(in(minute)))
        .toList();
  }
}
