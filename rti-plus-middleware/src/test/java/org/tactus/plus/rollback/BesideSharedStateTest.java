package org.tactus.plus.rollback;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tactus.plus.RtiPlus;
import org.tactus.plus.RtiPlusAmbassador;
import org.tactus.plus.sharedstate.ReadMode;
import org.tactus.plus.sharedstate.SharedStateOptions;

class BesideSharedStateTest {
  @RegisterExtension final Scene scene = new Scene();

  @ParameterizedTest
  @EnumSource(names = {"PULL_RO", "PUSH_RO", "ADAPTIVE"})
  void aSharedReadSeesOnlyWhatAnOptimisticFederateCommitted(ReadMode mode) throws Exception {
    Ledger ledger = scene.optimistic(new Ledger());
    List<ObjectInstanceHandle> discovered = new ArrayList<>();
    Looping owner = sharing(new Looping(), mode);
    Looping reader =
        sharing(
            new Looping() {
              @Override
              public void discoverObjectInstance(
                  ObjectInstanceHandle instance, ObjectClassHandle type, String name) {
                discovered.add(instance);
              }
            },
            mode);
    ObjectInstanceHandle account = owner.register();
    ledger.agenda.put(
        30L, () -> ledger.send(ledger.heard.contains("straggler@20") ? "right" : "wrong", 35));
    owner.agenda.put(
        40L,
        () ->
            owner.update(
                account, "after " + owner.heard.get(owner.heard.size() - 1), 40, "Balance"));
    reader.agenda.put(
        50L,
        () ->
            ((RtiPlusAmbassador) reader.rti)
                .requestObjectAttributeValueUpdate(
                    discovered.get(0), reader.attributes("Balance"), reader.time(50)));
    scene.settle();
    assertThat(scene.observed()).contains("wrong@35");

    scene.peer.send("straggler", 20);
    scene.finish();
    for (int round = 0; round < 10 && reader.now < Member.END; round++) {
      scene.settle();
    }

    assertThat(reader.heard).containsExactly("straggler@20", "right@35", "after right@35@50");
  }

  private Looping sharing(Looping federate, ReadMode mode) throws RTIexception {
    SharedStateOptions options = SharedStateOptions.of(mode, "Account.Balance");
    scene.join(federate, RtiPlus.wrap(Scene.plain(), options), federate, CallbackModel.HLA_EVOKED);
    return scene.inTime(federate);
  }
}
