package org.tactus.plus.rollback;

import hla.rti1516e.exceptions.RTIinternalError;

/** Keeps the latest state whole, and for each earlier one only the bytes in which it differed. */
final class IncrementalSaving implements StateSaving {
  private final StateAccess access;
  private final UndoChain<Delta> chain = new UndoChain<>();
  private Image latest = Image.EMPTY;

  IncrementalSaving(StateAccess access) {
    this.access = access;
  }

  @Override
  public Checkpoint save(Time now) throws RTIinternalError {
    Image image = access.freeze(access.get(now));
    Delta back = Delta.between(image, latest);
    UndoChain.Link<Delta> link = chain.extend(back);
    long bytes = back.size();
    latest = image;
    return new Checkpoint() {
      @Override
      public void restore() throws RTIinternalError {
        for (Delta delta : chain.rewindTo(link)) {
          latest = delta.applyTo(latest);
        }
        access.set(access.thaw(latest), now);
      }

      @Override
      public long bytes() {
        return bytes;
      }
    };
  }
}
