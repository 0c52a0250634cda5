package org.tactus.examples.phold;

import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIexception;
import org.jspecify.annotations.Nullable;
import org.tactus.examples.federate.Seat;
import org.tactus.plus.rollback.Reversible;

/** PHOLD for reverse computation: it notes which jobs it took and handled, and saves no state. */
public class ReversiblePholdFederate extends PholdFederate implements Reversible {
  /** A chain of what was done, from the latest action back. */
  private record Done(@Nullable Job job, boolean handled, @Nullable Done before) {}

  private static final Done NOTHING = new Done(null, false, null);

  private Done done = NOTHING;

  /** The partition whose index is the seat's. */
  public ReversiblePholdFederate(RTIambassador rti, Seat seat, Parameters parameters)
      throws RTIexception {
    super(rti, seat, parameters);
  }

  @Override
  protected Job handle(Job job) {
    done = new Done(job, true, done);
    return super.handle(job);
  }

  @Override
  protected boolean accept(Job job) {
    boolean here = super.accept(job);
    if (here) {
      done = new Done(job, false, done);
    }
    return here;
  }

  @Override
  public Object takeUndo() {
    Done taken = done;
    done = NOTHING;
    return taken;
  }

  @Override
  public void reverse(Object undo) {
    for (Done action = (Done) undo; action != null && action.job != null; action = action.before) {
      if (action.handled) {
        partition.unhandle(action.job);
      } else {
        partition.withdraw(action.job);
      }
    }
  }
}
