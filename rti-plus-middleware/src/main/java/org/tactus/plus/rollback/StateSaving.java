package org.tactus.plus.rollback;

import hla.rti1516e.exceptions.RTIinternalError;

/** A strategy for keeping earlier states. It is asked before every step. */
interface StateSaving {
  /** Saves the state before a step that may be undone. */
  Checkpoint save(Time now) throws RTIinternalError;

  /** Whether this step should have a checkpoint, where coasting forward to it would also do. */
  default boolean isDue() {
    return true;
  }

  /** Says that nothing so far will be undone, nor the step that now begins. */
  default void pass() throws RTIinternalError {}

  /** The strategy that the options name, for this federate. */
  static StateSaving of(RollbackOptions options, Object federate) throws RTIinternalError {
    return switch (options.saving) {
      case COPY -> new CopySaving(StateAccess.of(federate), options.lazyReevaluation);
      case INFREQUENT ->
          new InfrequentSaving(
              new CopySaving(StateAccess.of(federate), false), options.checkpointInterval);
      case INCREMENTAL -> new IncrementalSaving(StateAccess.of(federate));
      case REVERSE -> new ReverseComputation(federate);
    };
  }
}
