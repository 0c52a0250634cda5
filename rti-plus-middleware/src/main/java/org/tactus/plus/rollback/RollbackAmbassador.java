package org.tactus.plus.rollback;

import hla.rti1516e.RTIambassador;

/** An ambassador whose grants may run ahead of the federation's safe time. */
public interface RollbackAmbassador extends RTIambassador {
  /**
   * Runs the action once the latest grant is final, or never if that grant is rolled back. Actions
   * run in the order of the committed run. This is the place for output.
   */
  void onCommit(Runnable action);

  /** The counters since the federate last joined. They remain after it resigns. */
  RollbackStatistics statistics();
}
