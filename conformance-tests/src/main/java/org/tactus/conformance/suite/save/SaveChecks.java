package org.tactus.conformance.suite.save;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static hla.rti1516e.SaveFailureReason.FEDERATE_REPORTED_FAILURE_DURING_SAVE;
import static hla.rti1516e.SaveFailureReason.FEDERATE_RESIGNED_DURING_SAVE;
import static hla.rti1516e.SaveFailureReason.SAVE_ABORTED;
import static hla.rti1516e.SaveStatus.FEDERATE_INSTRUCTED_TO_SAVE;
import static hla.rti1516e.SaveStatus.FEDERATE_SAVING;
import static hla.rti1516e.SaveStatus.FEDERATE_WAITING_FOR_FEDERATION_TO_SAVE;
import static hla.rti1516e.SaveStatus.NO_SAVE_IN_PROGRESS;
import static java.util.stream.Collectors.toMap;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.tactus.conformance.fixture.Attribute.NAME;
import static org.tactus.conformance.fixture.Basis.UNCLEAR;
import static org.tactus.conformance.fixture.Interaction.SIGNAL;
import static org.tactus.conformance.fixture.Kind.DISCOVER;
import static org.tactus.conformance.fixture.Kind.INITIATE_SAVE;
import static org.tactus.conformance.fixture.Kind.INTERACTION;
import static org.tactus.conformance.fixture.Kind.NOT_SAVED;
import static org.tactus.conformance.fixture.Kind.RESTORE_REFUSED;
import static org.tactus.conformance.fixture.Kind.SAVED;
import static org.tactus.conformance.fixture.Kind.SAVE_STATUS;
import static org.tactus.conformance.fixture.ObjectClass.VEHICLE;
import static org.tactus.conformance.fixture.Saves.LABEL;

import hla.rti1516e.FederateHandle;
import hla.rti1516e.FederateHandleSaveStatusPair;
import hla.rti1516e.SaveStatus;
import hla.rti1516e.exceptions.FederateHasNotBegunSave;
import hla.rti1516e.exceptions.SaveInProgress;
import hla.rti1516e.exceptions.SaveNotInProgress;
import hla.rti1516e.exceptions.SaveNotInitiated;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.tactus.conformance.fixture.Check;
import org.tactus.conformance.fixture.Federate;
import org.tactus.conformance.fixture.Saves;
import org.tactus.conformance.fixture.Scenario;
import org.tactus.conformance.fixture.ServiceSweep;

final class SaveChecks extends Scenario {
  private Federate a;
  private Federate b;

  @BeforeEach
  void twoMembers() {
    a = join("a");
    b = join("b");
  }

  private Map<FederateHandle, SaveStatus> statuses() throws Exception {
    a.rti.queryFederationSaveStatus();
    return Stream.of(a.hears(SAVE_STATUS).get(FederateHandleSaveStatusPair[].class))
        .collect(toMap(pair -> pair.handle, pair -> pair.status));
  }

  @Check(clause = "4.20")
  void theFederationIsSavedOnlyWhenAllHaveSaved() throws Exception {
    Saves.beginSave(a, b);
    a.rti.federateSaveBegun();
    a.rti.federateSaveComplete();
    a.hearsNo(SAVED);
    Saves.finishSave(b);
    a.hears(SAVED);
  }

  @Check(clause = "4.18")
  void theStepsOfASaveComeInOrder() throws Exception {
    refuses(SaveNotInitiated.class, a.rti::federateSaveBegun);
    Saves.beginSave(a, b);
    refuses(FederateHasNotBegunSave.class, a.rti::federateSaveComplete);
    refuses(FederateHasNotBegunSave.class, a.rti::federateSaveNotComplete);
  }

  @Check(rules = "S1", clause = "4.16", models = HLA_EVOKED)
  void aFederateIsSavingFromItsOwnInitiationToItsOwnResult() throws Exception {
    b.doze();
    Saves.beginSave(a);
    refuses(SaveInProgress.class, () -> a.publish(SIGNAL));
    b.publish(SIGNAL);
    b.wake();
    b.hears(INITIATE_SAVE, LABEL);
    b.doze();
    b.rti.federateSaveBegun();
    b.rti.federateSaveComplete();
    Saves.finishSave(a);
    a.publish(SIGNAL);
    refuses(SaveInProgress.class, () -> b.publish(SIGNAL));
  }

  @Check(rules = "S1", clause = "4.16", models = HLA_EVOKED)
  void everyServiceThatASaveForbidsSaysSo() throws Exception {
    var sweep = new ServiceSweep(a);
    Saves.beginSave(a, b);
    sweep.except("joinFederationExecution").expect(SaveInProgress.class);
  }

  @Check(
      rules = {"S3", "S12"},
      clause = "4.20")
  void aResignIsAllowedAndFailsTheSave() throws Exception {
    Saves.beginSave(a, b);
    b.resign();
    a.hears(NOT_SAVED, FEDERATE_RESIGNED_DURING_SAVE);
  }

  @Check(rules = "S4", clause = "4.9")
  void nobodyJoinsDuringASave() throws Exception {
    Saves.beginSave(a, b);
    Federate late = federation().connect("late");
    refuses(SaveInProgress.class, () -> late.join("late"));
    Saves.finishSave(a, b);
    late.join("late");
  }

  @Check(rules = "S4", clause = "4.9", basis = UNCLEAR, models = HLA_EVOKED)
  void oneSavingMemberIsEnoughToKeepJoinersOut() throws Exception {
    b.doze();
    Saves.beginSave(a);
    refuses(SaveInProgress.class, () -> federation().connect("late").join("late"));
  }

  @Check(rules = "S5", clause = "4.1.1", models = HLA_EVOKED)
  void aSavingFederateHearsNothingElseUntilTheResult() throws Exception {
    a.subscribe(SIGNAL);
    a.subscribe(VEHICLE, NAME);
    b.publish(SIGNAL);
    b.doze();
    Saves.beginSave(a);
    b.register(VEHICLE, NAME);
    b.send(SIGNAL, "meanwhile");
    b.wake();
    a.hearsNo(INTERACTION, DISCOVER);
    Saves.finishSave(a, b);
    a.hears(DISCOVER);
    a.receives("meanwhile");
  }

  @Check(
      rules = {"S12", "S13"},
      clause = "4.20")
  void oneFederatesFailureFailsTheSaveForAll() throws Exception {
    Saves.beginSave(a, b);
    a.rti.federateSaveBegun();
    a.rti.federateSaveComplete();
    b.rti.federateSaveBegun();
    b.rti.federateSaveNotComplete();
    a.hears(NOT_SAVED, FEDERATE_REPORTED_FAILURE_DURING_SAVE);
    b.hears(NOT_SAVED, FEDERATE_REPORTED_FAILURE_DURING_SAVE);
    a.rti.requestFederationRestore(LABEL);
    a.hears(RESTORE_REFUSED, LABEL);
  }

  @Check(rules = "S14", clause = "4.21")
  void anAbortEndsTheSaveForAll() throws Exception {
    refuses(SaveNotInProgress.class, a.rti::abortFederationSave);
    Saves.beginSave(a, b);
    b.rti.abortFederationSave();
    a.hears(NOT_SAVED, SAVE_ABORTED);
    b.hears(NOT_SAVED, SAVE_ABORTED);
    Saves.save(a, b);
  }

  @Check(rules = "S21", clause = "4.22", basis = UNCLEAR)
  void anIdleStatusListsEveryMember() throws Exception {
    assertEquals(
        Map.of(a.handle(), NO_SAVE_IN_PROGRESS, b.handle(), NO_SAVE_IN_PROGRESS), statuses());
  }

  @Check(clause = "4.23")
  void theStatusFollowsEachFederateThroughTheSave() throws Exception {
    Saves.beginSave(a, b);
    a.rti.federateSaveBegun();
    assertEquals(
        Map.of(a.handle(), FEDERATE_SAVING, b.handle(), FEDERATE_INSTRUCTED_TO_SAVE), statuses());
    a.rti.federateSaveComplete();
    assertEquals(FEDERATE_WAITING_FOR_FEDERATION_TO_SAVE, statuses().get(a.handle()));
  }
}
