package org.tactus.examples.optimistic;

import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import org.tactus.plus.rollback.RollbackOptions;
import org.tactus.plus.rollback.RollbackOptions.Cancellation;
import org.tactus.plus.rollback.RollbackOptions.Saving;
import org.tactus.plus.rollback.RollbackStatistics;

/** The rollback manager's options, each with the counter that shows it at work. */
enum Strategy {
  COPY_AND_AGGRESSIVE(
      o -> o.cancellation(Cancellation.AGGRESSIVE), RollbackStatistics::retractions),
  COPY_AND_LAZY(o -> o.cancellation(Cancellation.LAZY), RollbackStatistics::reused),
  INFREQUENT(o -> o.saving(Saving.INFREQUENT).checkpointInterval(4), RollbackStatistics::replayed),
  INCREMENTAL(o -> o.saving(Saving.INCREMENTAL), RollbackStatistics::checkpointBytes),
  REVERSE(o -> o.saving(Saving.REVERSE), RollbackStatistics::rolledBack),
  LAZY_REEVALUATION(o -> o.lazyReevaluation(true), RollbackStatistics::skipped),
  WINDOW(o -> o.window(20), RollbackStatistics::rolledBack),
  RISK_FREE(o -> o.riskFree(true), RollbackStatistics::held);

  @SuppressWarnings("ImmutableEnumChecker") // These functions have no state.
  final UnaryOperator<RollbackOptions> options;

  @SuppressWarnings("ImmutableEnumChecker")
  final ToLongFunction<RollbackStatistics> evidence;

  Strategy(UnaryOperator<RollbackOptions> options, ToLongFunction<RollbackStatistics> evidence) {
    this.options = options;
    this.evidence = evidence;
  }
}
