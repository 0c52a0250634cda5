package org.tactus.plus.rollback;

import hla.rti1516e.exceptions.RTIinternalError;
import java.util.Objects;

/** Keeps no state, only what the federate needs to run each step backwards. */
final class ReverseComputation implements StateSaving {
  /** The federate's records are opaque and meant to be small, so they are not measured. */
  private static final long UNDO_BYTES = 64;

  private final Reversible federate;
  private final UndoChain<Object> chain = new UndoChain<>();

  ReverseComputation(Object federate) throws RTIinternalError {
    if (!(federate instanceof Reversible reversible)) {
      throw new RTIinternalError(
          "With saving=reverse, " + federate.getClass().getName() + " must implement Reversible");
    }
    this.federate = reversible;
  }

  @Override
  public Checkpoint save(Time now) throws RTIinternalError {
    UndoChain.Link<Object> link = chain.extend(takeUndo());
    return new Checkpoint() {
      @Override
      public void restore() throws RTIinternalError {
        chain.extend(takeUndo());
        for (Object undo : chain.rewindTo(link)) {
          Hooks.run("reverse", () -> federate.reverse(undo));
        }
      }

      @Override
      public long bytes() {
        return UNDO_BYTES;
      }
    };
  }

  @Override
  public void pass() throws RTIinternalError {
    takeUndo();
  }

  private Object takeUndo() throws RTIinternalError {
    return Objects.requireNonNull(
        Hooks.call("takeUndo", () -> Objects.requireNonNull(federate.takeUndo(), "It gave null")));
  }
}
