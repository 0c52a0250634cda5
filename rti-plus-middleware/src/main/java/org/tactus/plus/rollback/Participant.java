package org.tactus.plus.rollback;

import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.exceptions.RTIinternalError;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * What a federate brings to a federation, all of which is settled before it joins.
 *
 * @param federate the object that has the state
 */
record Participant(
    Object federate, RollbackOptions options, StateSaving saving, Counters counters) {
  /** An adapter for an older API supplies the user's own ambassador. */
  static Participant of(FederateAmbassador ambassador, RollbackOptions options)
      throws RTIinternalError {
    Object federate =
        ambassador instanceof Supplier<?> adapter && !hasState(ambassador)
            ? Objects.requireNonNullElse(adapter.get(), ambassador)
            : ambassador;
    return new Participant(federate, options, StateSaving.of(options, federate), new Counters());
  }

  private static boolean hasState(Object ambassador) {
    return ambassador instanceof Reversible
        || Hooks.find(ambassador, "getState", 0) != null
        || !StateAccess.markedFields(ambassador).isEmpty();
  }
}
