package org.tactus.rti.hla2000;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516.FederateHandle;
import hla.rti1516.FederateHandleRestoreStatusPair;
import hla.rti1516.FederateHandleSaveStatusPair;
import hla.rti1516.RestoreFailureReason;
import hla.rti1516.SaveFailureReason;
import hla.rti1516.SaveStatus;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.portico.impl.hla1516.types.DoubleTime;
import org.tactus.rti.adapter.Member2000;
import org.tactus.rti.adapter.Scenarios;

class SaveServicesTest extends Scenarios {

  private final Member2000 a = stage.enter(new Member2000(stage));
  private final Member2000 b = stage.enter(new Member2000(stage));

  SaveServicesTest() throws Exception {}

  private void restore() throws Exception {
    a.rti.requestFederationRestore("noon");
    a.hears("requestFederationRestoreSucceeded");
    a.hears("federationRestoreBegun");
    assertThat(
            List.of(
                a.hears("initiateFederateRestore").get(FederateHandle.class),
                b.hears("initiateFederateRestore").get(FederateHandle.class)))
        .containsExactlyInAnyOrder(a.handle, b.handle);
    a.rti.federateRestoreComplete();
  }

  @Test
  void aSaveIsRestoredUnlessAFederateFails() throws Exception {
    a.rti.requestFederationSave("noon");
    for (Member2000 member : List.of(a, b)) {
      member.hears("initiateFederateSave");
      member.rti.federateSaveBegun();
      member.rti.federateSaveComplete();
    }
    a.hears("federationSaved");
    b.hears("federationSaved");

    restore();
    b.rti.federateRestoreNotComplete();
    assertThat(a.hears("federationNotRestored").arguments())
        .containsExactly(RestoreFailureReason.FEDERATE_REPORTED_FAILURE);
    b.hears("federationNotRestored");
    restore();
    b.rti.federateRestoreComplete();
    a.hears("federationRestored");
    b.hears("federationRestored");
    a.rti.requestFederationRestore("never");
    assertThat(a.hears("requestFederationRestoreFailed").arguments()).containsExactly("never");
  }

  @Test
  void aTimedSaveCarriesItsTimeAndItsReasonForFailing() throws Exception {
    a.enableTime();
    a.rti.requestFederationSave("noon", new DoubleTime(12));
    a.rti.timeAdvanceRequest(new DoubleTime(12));
    assertThat(a.hears("initiateFederateSave").arguments())
        .containsExactly("noon", new DoubleTime(12));
    a.rti.federateSaveBegun();
    a.rti.federateSaveNotComplete();

    assertThat(a.hears("federationNotSaved").arguments())
        .containsExactly(SaveFailureReason.FEDERATE_REPORTED_FAILURE);
  }

  @Test
  void statusQueriesListEveryFederate() throws Exception {
    a.rti.queryFederationSaveStatus();
    a.rti.queryFederationRestoreStatus();

    assertThat(a.hears("federationSaveStatusResponse").get(FederateHandleSaveStatusPair[].class))
        .hasSize(2)
        .allMatch(pair -> pair.status.equals(SaveStatus.NO_SAVE_IN_PROGRESS));
    assertThat(
            a.hears("federationRestoreStatusResponse").get(FederateHandleRestoreStatusPair[].class))
        .extracting(pair -> pair.handle)
        .containsExactlyInAnyOrder(a.handle, b.handle);
  }
}
