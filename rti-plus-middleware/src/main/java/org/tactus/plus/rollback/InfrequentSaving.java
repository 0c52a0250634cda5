package org.tactus.plus.rollback;

import hla.rti1516e.exceptions.RTIinternalError;

/** Saves before every n-th step. A rollback to another step coasts forward to it. */
final class InfrequentSaving implements StateSaving {
  private final StateSaving copies;
  private final int interval;
  private int sinceSave;

  InfrequentSaving(StateSaving copies, int interval) {
    this.copies = copies;
    this.interval = interval;
  }

  @Override
  public boolean isDue() {
    return ++sinceSave >= interval;
  }

  @Override
  public Checkpoint save(Time now) throws RTIinternalError {
    sinceSave = 0;
    return copies.save(now);
  }
}
