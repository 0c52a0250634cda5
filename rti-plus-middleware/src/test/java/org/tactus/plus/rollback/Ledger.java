package org.tactus.plus.rollback;

import java.util.ArrayList;
import java.util.List;

/** The usual subject: its state is what it has heard. */
class Ledger extends Looping implements Checkpointable {
  @Override
  public Object getState() {
    return new ArrayList<>(heard);
  }

  @Override
  @SuppressWarnings("unchecked")
  public void setState(Object state) {
    heard = (List<String>) state;
  }
}
