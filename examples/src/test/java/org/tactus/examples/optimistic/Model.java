package org.tactus.examples.optimistic;

import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIexception;
import java.util.List;
import java.util.function.Consumer;
import org.tactus.examples.federate.Seat;
import org.tactus.plus.rollback.RollbackOptions;

/** A model with drawn parameters, which runs in one thread or as federates. */
interface Model {
  /** A federate's final state, and the events that it committed. */
  record Result(Object state, List<?> events) {}

  long endTime();

  /** What the manager is told of a federate in a role. */
  RollbackOptions.Flushing flushing(Role role);

  /** What each federate must end with. */
  List<Result> sequential();

  /** Runs one federate. It reports each event through {@code commit}. */
  Result federate(RTIambassador rti, Seat seat, Role role, Consumer<Runnable> commit)
      throws RTIexception;
}
