package org.tactus.plus.rollback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.InteractionClassNotPublished;
import hla.rti1516e.exceptions.RTIinternalError;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class IrreversibleCallTest {
  @RegisterExtension final Scene scene = new Scene();
  private final Member peer = scene.peer;

  @Test
  void messagesThatCannotBeRetractedLeaveOnlyWhenTheirGrantIsFinal() throws Exception {
    Ledger ledger = scene.optimistic(new Ledger());
    ObjectInstanceHandle account = ledger.register();
    ledger.agenda.put(
        30L,
        () -> {
          int count = ledger.heard.size();
          ledger.sendUntimed("untimed " + count);
          assertThat(ledger.send("Note", "note " + count, 40).retractionHandleIsValid).isFalse();
          ledger.update(account, "mixed " + count, 41, "Balance", "Label");
          ledger.send("bound " + count, 31);
        });
    scene.settle();
    peer.send("straggler", 20);
    scene.settle();
    assertThat(scene.observed()).containsExactly("discovery", "straggler@20");

    scene.finish();

    assertThat(scene.observed())
        .containsExactly(
            "discovery", "straggler@20", "untimed 1", "note 1@40", "mixed 1@41", "bound 1@31");
  }

  @Test
  void aFederateThatNamesNoModulesLearnsAnOrderFromItsFirstFinalSend() throws Exception {
    Ledger ledger = scene.optimistic(new Ledger());
    ledger.rti.resignFederationExecution(ResignAction.NO_ACTION);
    ledger.rti.joinFederationExecution("member", scene.federation);
    ledger.declare();
    scene.inTime(ledger);
    ledger.agenda.put(10L, () -> ledger.send("first", 15));
    scene.settle();
    assertThat(scene.observed()).isEmpty();

    peer.advanceTo(20);
    scene.settle();
    ledger.atEveryGrant = () -> ledger.send("second", ledger.now + 5);
    peer.send("cause", 50);
    scene.settle();

    assertThat(scene.observed()).containsExactly("first@15", "cause@50", "second@55");
  }

  @Test
  void atZeroLookaheadAMessageForTheNextTickIsHeldToo() throws Exception {
    Ledger ledger = scene.optimistic(new Ledger());
    ledger.rti.disableTimeRegulation();
    ledger.rti.enableTimeRegulation(ledger.interval(0));
    for (int i = 0; i < 3; i++) {
      ledger.rti.evokeMultipleCallbacks(0, 10);
    }
    ledger.agenda.put(
        30L,
        () -> {
          ledger.send("next " + ledger.heard.size(), 31);
          ledger.send("later", 32);
        });
    peer.advanceTo(29);
    scene.settle();
    assertThat(scene.observed()).containsExactly("later@32");

    peer.send("tie", 30);
    scene.finish();

    assertThat(scene.observed()).containsExactly("later@32", "tie@30", "next 1@31");
  }

  @Test
  void riskFreeSendingHoldsEveryMessage() throws Exception {
    Ledger ledger = scene.optimistic(new Ledger(), Scene.OPTIONS.riskFree(true));
    ledger.agenda.put(30L, () -> ledger.send("count " + ledger.heard.size(), 45));
    scene.settle();
    peer.send("straggler", 20);
    scene.finish();

    assertThat(scene.observed()).containsExactly("straggler@20", "count 1@45");
  }

  @Test
  void theFederatesOwnRetractionIsUndoneWithItsGrant() throws Exception {
    Ledger ledger = scene.optimistic(new Ledger());
    List<MessageRetractionHandle> sent = new ArrayList<>();
    ledger.agenda.put(10L, () -> sent.addAll(List.of(ledger.send("a", 60), ledger.send("b", 70))));
    ledger.agenda.put(30L, () -> ledger.rti.retract(sent.get(ledger.heard.size())));
    Member conservative = scene.conservative();
    scene.settle();

    peer.send("straggler", 20);
    scene.finish();

    assertThat(conservative.heard).containsExactly("straggler@20", "a@60");
  }

  @Test
  void aRegistrationWaitsForItsGrantAndHappensOnceThoughTheGrantWasWrong() throws Exception {
    Ledger ledger = scene.optimistic(new Ledger());
    List<String> names = new ArrayList<>();
    ledger.agenda.put(
        30L,
        () -> {
          if (ledger.heard.isEmpty()) {
            peer.send("straggler", 20);
          } else {
            peer.advanceTo(30);
          }
          ledger.rti.reserveObjectInstanceName("savings");
          while (!ledger.heard.contains("reserved savings")) {
            ledger.rti.evokeCallback(0.1);
          }
          ObjectInstanceHandle account =
              ledger.rti.registerObjectInstance(ledger.account(), "savings");
          ledger.update(account, "opened", 40, "Balance");
          names.add(ledger.rti.getObjectInstanceName(account));
        });
    scene.settle();

    assertThat(names).containsExactly("savings", "savings");
    assertThat(scene.observed()).containsExactly("straggler@20", "discovery", "opened@40");
  }

  @Test
  void aHeldCallThatTheRtiRefusesIsReported() throws Exception {
    Ledger ledger = scene.optimistic(new Ledger());
    ledger.rti.unpublishInteractionClass(ledger.rti.getInteractionClassHandle("Note"));
    ledger.agenda.put(30L, () -> ledger.send("Note", "unpublished", 40));
    scene.settle();

    assertThatThrownBy(scene::finish)
        .hasMessageContaining("sendInteraction for time")
        .hasCauseInstanceOf(InteractionClassNotPublished.class);
  }

  @Test
  void whileItsLookaheadShrinksTheFederateGetsOnlySafeGrants() throws Exception {
    Ledger ledger = scene.optimistic(new Ledger());
    ledger.rti.modifyLookahead(ledger.interval(20));
    ledger.rti.modifyLookahead(ledger.interval(1));
    List.of(10L, 25L, 60L).forEach(time -> ledger.agenda.put(time, () -> {}));
    peer.advanceTo(15);
    scene.settle();
    assertThat(ledger.now).isEqualTo(10);

    peer.advanceTo(30);
    scene.settle();

    assertThat(ledger.now).isEqualTo(60);
  }

  @Test
  void disablingConstraintDeliversWhatTheManagerHeld() throws Exception {
    Ledger ledger = scene.optimistic(new Ledger());
    peer.send("later", 50);
    ledger.agenda.put(
        30L,
        () -> {
          peer.advanceTo(30);
          ledger.rti.disableTimeConstrained();
        });
    scene.settle();

    assertThat(ledger.heard).containsExactly("later@50");
    assertThat(ledger.now).isEqualTo(Member.END);
  }

  @Test
  void savesAreRefusedAndTheRunGoesOn() throws Exception {
    Ledger ledger = scene.optimistic(new Ledger());
    assertThatThrownBy(() -> ledger.rti.requestFederationSave("mine"))
        .isInstanceOf(RTIinternalError.class)
        .hasMessageContaining("cannot be saved");
    peer.send("a", 30);
    scene.settle();

    peer.rti.requestFederationSave("theirs");
    scene.settle();
    for (Member member : List.of(peer, scene.observer)) {
      if (!member.heard.contains("not saved")) {
        member.rti.federateSaveBegun();
        member.rti.federateSaveComplete();
      }
    }
    scene.settle();
    scene.finish();

    assertThat(peer.heard).containsExactly("save", "not saved");
    assertThat(ledger.heard).containsExactly("not saved", "a@30");
    assertThat(ledger.now).isEqualTo(Member.END);
  }
}
