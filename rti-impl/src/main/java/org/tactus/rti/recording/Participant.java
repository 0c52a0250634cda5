package org.tactus.rti.recording;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.RtiFactoryFactory;
import hla.rti1516e.exceptions.FederateHasNotBegunSave;
import hla.rti1516e.exceptions.FederationExecutionAlreadyExists;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RTIinternalError;
import hla.rti1516e.exceptions.RestoreInProgress;
import hla.rti1516e.exceptions.RestoreNotRequested;
import hla.rti1516e.exceptions.SaveInProgress;
import hla.rti1516e.exceptions.SaveNotInitiated;
import hla.rti1516e.exceptions.SynchronizationPointLabelNotAnnounced;
import java.io.IOException;
import java.net.URL;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * What the recorder and the replayer both owe a federation: they evoke callbacks and answer saves
 * and restores. A callback may not call the RTI, so it leaves a chore, which runs after it.
 */
@SuppressWarnings("rawtypes") // The standard's callbacks take a raw LogicalTime.
abstract class Participant extends NullFederateAmbassador {
  static final double POLL_SECONDS = 0.02;

  private static final System.Logger LOG = System.getLogger(Participant.class.getName());
  private static final int BATCH = 1000;

  final RTIambassador rti;
  private final Deque<Chore> chores = new ArrayDeque<>();
  // These come first, as the others may be waiting for a save to end.
  private final Deque<Chore> saveChores = new ArrayDeque<>();
  private @Nullable String over;
  private boolean created;

  interface Chore {
    void run() throws RTIexception, IOException, RecordingException;
  }

  Participant() throws RTIinternalError {
    rti = RtiFactoryFactory.getRtiFactory().getRtiAmbassador();
  }

  final void connect(String settings) throws RTIexception {
    rti.connect(this, CallbackModel.HLA_EVOKED, settings);
  }

  final void createUnlessExists(String federation, URL[] modules, String timeImplementation)
      throws RTIexception {
    try {
      rti.createFederationExecution(federation, modules, timeImplementation);
      created = true;
    } catch (FederationExecutionAlreadyExists e) {
      LOG.log(System.Logger.Level.DEBUG, "The federation exists", e);
    }
  }

  final void later(Chore chore) {
    chores.add(chore);
  }

  /** Returns why this federate cannot go on, or null while it can. */
  final @Nullable String over() {
    return over;
  }

  /** Waits at most so long for callbacks, does their chores, and returns whether more wait. */
  final boolean pump(double seconds) throws RTIexception, IOException, RecordingException {
    boolean more = evoke(seconds);
    for (Chore chore = chores.poll(); chore != null; chore = chores.poll()) {
      call(chore);
    }
    return more;
  }

  private boolean evoke(double seconds) throws RTIexception, IOException, RecordingException {
    boolean more = rti.evokeCallback(seconds);
    for (int i = 0; more && i < BATCH; i++) {
      more = rti.evokeCallback(0);
    }
    for (Chore chore = saveChores.poll(); chore != null; chore = saveChores.poll()) {
      try {
        chore.run();
      } catch (SaveNotInitiated | FederateHasNotBegunSave | RestoreNotRequested e) {
        LOG.log(System.Logger.Level.DEBUG, "The save or restore has already ended", e);
      }
    }
    return more;
  }

  /** Calls services that can be called again, as often as a save or restore is in the way. */
  final void call(Chore services) throws RTIexception, IOException, RecordingException {
    while (true) {
      try {
        services.run();
        return;
      } catch (SaveInProgress | RestoreInProgress e) {
        evoke(POLL_SECONDS);
      }
    }
  }

  final void achieve(String label) throws RTIexception {
    try {
      rti.synchronizationPointAchieved(label);
    } catch (SynchronizationPointLabelNotAnnounced e) {
      LOG.log(System.Logger.Level.DEBUG, "A restore has taken the point away", e);
    }
  }

  /**
   * Resigns and disconnects, as far as it still can. It destroys an empty federation if it created
   * it, or if the others have left, whose own attempt its presence has foiled.
   */
  final void leave(String federation, ResignAction action, boolean othersHaveLeft) {
    attempt(
        () -> {
          rti.resignFederationExecution(action);
          if (created || othersHaveLeft) {
            rti.destroyFederationExecution(federation);
          }
        });
    attempt(rti::disconnect);
  }

  private static void attempt(Chore step) {
    try {
      step.run();
    } catch (RTIexception | IOException | RecordingException e) {
      LOG.log(System.Logger.Level.DEBUG, "A step of leaving did not apply", e);
    }
  }

  @Override
  public final void initiateFederateSave(String label) {
    saveChores.add(
        () -> {
          rti.federateSaveBegun();
          rti.federateSaveComplete();
        });
  }

  @Override
  public final void initiateFederateSave(String label, LogicalTime time) {
    initiateFederateSave(label);
  }

  @Override
  public final void initiateFederateRestore(String label, String name, FederateHandle handle) {
    saveChores.add(rti::federateRestoreComplete);
  }

  @Override
  public final void federationRestored() {
    over = "the federation was restored to an earlier state";
  }

  @Override
  public final void connectionLost(String fault) {
    over = "the connection was lost: " + fault;
  }
}
