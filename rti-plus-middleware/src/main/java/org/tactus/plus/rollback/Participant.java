package org.tactus.plus.rollback;

import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.exceptions.RTIinternalError;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a federate brings to a federation, all of which is settled before it joins.
 *
 * @param federate the object that has the state
 * @param adapter gives an action that sets an adapter's own records back to what they are now
 */
record Participant(
    Object federate,
    @Nullable Callable<?> adapter,
    RollbackOptions options,
    StateSaving saving,
    Counters counters) {
  /** An adapter for an older API supplies the user's own ambassador. */
  static Participant of(FederateAmbassador ambassador, RollbackOptions options)
      throws RTIinternalError {
    Object federate = ambassador;
    Callable<?> records = null;
    if (ambassador instanceof Supplier<?> adapter && !hasState(ambassador)) {
      federate = Objects.requireNonNullElse(adapter.get(), ambassador);
      records = adapter instanceof Callable<?> keeper ? keeper : null;
    }
    return new Participant(
        federate, records, options, StateSaving.of(options, federate), new Counters());
  }

  private static boolean hasState(Object ambassador) {
    return ambassador instanceof Reversible
        || Hooks.find(ambassador, "getState", 0) != null
        || !StateAccess.markedFields(ambassador).isEmpty();
  }
}
