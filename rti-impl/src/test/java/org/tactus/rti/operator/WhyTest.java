package org.tactus.rti.operator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tactus.rti.operator.Player.NO_TAG;

import hla.rti1516e.ObjectInstanceHandle;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.tactus.rti.wire.StatusMessages.Snapshot;

/** Stages each kind of stall beside a bystander, and ends it by the cure that {@code why} gives. */
class WhyTest extends Scene {
  @Test
  void namesTheRegulatorThatHoldsTimeBackAndHowLongItHasStayedAway() throws Exception {
    Player sfo = join("SFO").regulate(5).advanceTo(90);
    join("JFK").regulate(5).advanceTo(500);
    Player ord = join("ORD").constrain().ask(120);

    assertThat(
            awaitWhy(
                "[time] ORD waits for time 120. SFO holds it at 95 (lookahead 5) and has not called"
                    + " the RTI for # s."))
        .contains("SFO must request a time advance", resign("SFO"))
        .doesNotContain("JFK");

    sfo.advanceTo(116);
    ord.await("timeAdvanceGrant");
    assertNobodyWaits();
  }

  @Test
  void blamesTheEndOfAChainAndNotThoseWhoWaitInIt() throws Exception {
    join("SFO").regulate(1);
    Player jfk = join("JFK").regulate(1).constrain();
    Player ord = join("ORD").constrain();
    jfk.rti.nextMessageRequest(jfk.time(10));
    ord.ask(120);

    assertThat(awaitWhy("JFK waits for time 10 and ORD for time 120. SFO holds them at 1 "))
        .doesNotContain("JFK holds");
  }

  @Test
  void tellsAFederateThatIsStuckInACallbackFromOneThatWaitsInAnEvoke() throws Exception {
    Player sfo = join("SFO").regulate(5);
    Player jfk = join("JFK").regulate(5);
    join("ORD").constrain().ask(120);
    Semaphore gate = new Semaphore(0);
    sfo.inCallback = name -> gate.acquireUninterruptibly();
    inBackground(() -> jfk.rti.evokeCallback(80));
    inBackground(() -> sfo.advanceTo(10));
    keep(gate::release);

    assertThat(awaitWhy("SFO holds it at 15 (lookahead 5) and has been in one callback for # s."))
        .containsPattern("JFK holds it at 5 \\(lookahead 5\\) and last called the RTI \\d+ ms ago")
        .contains(resign("SFO"))
        .doesNotContain(resign("JFK"));
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void namesAStoppedProcessWhichResignRemoves() throws Exception {
    Process sfo = java(Player.class, designator, FEDERATION, "SFO");
    lineAfter("ready", sfo);
    Player ord = join("ORD").constrain().ask(120);
    Player jfk = join("JFK");
    signal(sfo, "STOP");

    awaitWhy(
        "ORD waits for time 120. SFO holds it at 95 (lookahead 5) and does not answer; the"
            + " executive has seen no call from it for # s.");
    assertThat(tactus("status").out()).containsPattern("SFO .* \\? +\\? .* no answer");
    jfk.askToRegulate(200);
    awaitWhy("ORD and JFK wait for a new time regulator to be admitted. SFO has not said how far");

    assertThat(tactus("resign", FEDERATION, "SFO").exit()).isZero();
    ord.await("timeAdvanceGrant");
    signal(sfo, "CONT");
    lineAfter("an operator resigned this federate", sfo);
  }

  @Test
  void aFederationWhoseTimeAdvancesIsNotStalled() throws Exception {
    Player sfo = join("SFO").regulate(1);
    join("ORD").constrain().ask(1e15);
    awaitWhy("SFO holds it at 1 ");
    inBackground(
        () -> {
          for (int time = 1; ; time++) {
            sfo.advanceTo(time);
            Thread.sleep(1);
          }
        });

    assertThat(until(() -> tactus("why"), why -> why.exit() == 0).out())
        .contains("Federation Sky is moving", "[time, passing] ORD waits")
        .doesNotContain("Cure");
  }

  @Test
  void namesWhoHasNotAchievedASynchronizationPoint() throws Exception {
    Player ord = join("ORD");
    Player jfk = join("JFK");
    Player sfo = join("SFO");
    ord.rti.registerFederationSynchronizationPoint("Ready", NO_TAG);
    assertNobodyWaits();
    achieve(ord);
    achieve(jfk);

    assertThat(
            awaitWhy(
                "[synchronization] ORD and JFK wait at the synchronization point 'Ready'. SFO has"
                    + " not achieved it"))
        .contains("SFO must call synchronizationPointAchieved")
        .doesNotContain("deadlock");

    achieve(sfo);
    assertNobodyWaits();
  }

  @Test
  void aLabelThatIsUsedAgainIsANewWait() throws Exception {
    Player ord = join("ORD");
    Player sfo = join("SFO");
    Desk desk = keep(new RemoteDesk(designator));
    List<Snapshot> points = new ArrayList<>();
    List<Snapshot> saves = new ArrayList<>();
    for (int round = 0; round < 2; round++) {
      ord.rti.registerFederationSynchronizationPoint("Ready", NO_TAG);
      achieve(ord);
      points.add(desk.inspect());
      achieve(sfo);
      ord.rti.requestFederationSave("noon");
      ord.save();
      saves.add(desk.inspect());
      sfo.save();
      ord.await("federationSaved");
      sfo.await("federationSaved");
    }

    for (List<Snapshot> rounds : List.of(points, saves)) {
      assertThat(new Report(rounds.get(1), rounds.get(1), "").anyStuck()).isTrue();
      assertThat(new Report(rounds.get(0), rounds.get(1), "").anyStuck()).isFalse();
    }
  }

  @Test
  void pointsOutWhoDoesNotTakeItsCallbacksThoughNobodyWaitsForIt() throws Exception {
    join("ORD").ask(120);
    Player sfo = join("SFO");
    sfo.rti.disableCallbacks();
    sfo.rti.registerFederationSynchronizationPoint("Ready", NO_TAG);

    assertThat(
            until(
                () -> tactus("why").out(),
                out -> out.contains("ORD has") && out.contains("SFO has")))
        .contains(
            "ORD has the callbacks of its advance request to take, but has not called the RTI for",
            "SFO has 2 callbacks to take, but has disabled its callbacks",
            "No federate has called synchronizationPointAchieved for 'Ready'.");
    assertNobodyWaits();
  }

  @Test
  void seesThatTwoWaitForEachOther() throws Exception {
    Player sfo = join("SFO").regulate(5);
    join("ORD").constrain().ask(120);
    sfo.rti.registerFederationSynchronizationPoint("Ready", NO_TAG);
    achieve(sfo);

    assertThat(awaitWhy("SFO itself waits at the synchronization point 'Ready', on ORD."))
        .contains("ORD itself waits for time, on SFO.", "deadlock");
  }

  @Test
  void namesWhoHoldsUpASaveAtEachStepAndThenARestore() throws Exception {
    Player ord = join("ORD");
    Player sfo = join("SFO");
    ord.rti.requestFederationSave("noon");
    ord.save();
    awaitWhy("[save] ORD waits for the save 'noon'. SFO has not begun to save");

    sfo.await("initiateFederateSave");
    sfo.rti.federateSaveBegun();
    assertThat(awaitWhy("ORD waits for the save 'noon'. SFO has not completed its save"))
        .contains("SFO must call federateSaveComplete");
    sfo.rti.federateSaveComplete();
    ord.await("federationSaved");
    sfo.await("federationSaved");
    assertNobodyWaits();

    sfo.rti.requestFederationRestore("noon");
    sfo.await("initiateFederateRestore");
    sfo.rti.federateRestoreComplete();
    awaitWhy("[save] SFO waits for the restore of 'noon'. ORD has not completed its restore");
    ord.await("initiateFederateRestore");
    ord.rti.federateRestoreComplete();
    ord.await("federationRestored");
    assertNobodyWaits();
  }

  @Test
  void namesWhoHasNotReachedTheTimeOfASave() throws Exception {
    Player jfk = join("JFK").regulate(1);
    Player ord = join("ORD").constrain();
    join("SFO").constrain();
    jfk.rti.requestFederationSave("noon", jfk.time(12));
    jfk.advanceTo(50);
    assertNobodyWaits();
    ord.ask(20).save();

    assertThat(awaitWhy("ORD waits for the save 'noon'. SFO is at time 0, has not advanced"))
        .doesNotContain("JFK");
  }

  @Test
  void namesWhoHoldsUpEachStepOfATransfer() throws Exception {
    Player sfo = join("SFO").publish();
    Player ord = join("ORD").subscribe();
    join("JFK").subscribe();
    ObjectInstanceHandle flight = sfo.register("UA 1");
    ord.await("discoverObjectInstance");

    sfo.rti.negotiatedAttributeOwnershipDivestiture(flight, sfo.baton, NO_TAG);
    awaitWhy("[ownership] SFO waits to divest 'Baton' of 'UA 1'. No other federate");
    ord.publish();
    awaitWhy("SFO waits to divest 'Baton' of 'UA 1'. ORD has not taken up the offer");
    ord.rti.attributeOwnershipAcquisition(flight, ord.baton, NO_TAG);
    awaitWhy("ORD waits to acquire 'Baton' of 'UA 1'. SFO is the owner, has not confirmed");
    sfo.rti.cancelNegotiatedAttributeOwnershipDivestiture(flight, sfo.baton);
    assertThat(
            awaitWhy("ORD waits to acquire 'Baton' of 'UA 1'. SFO is the owner, has not answered"))
        .contains("SFO must call attributeOwnershipDivestitureIfWanted")
        .doesNotContain("JFK");

    sfo.rti.attributeOwnershipDivestitureIfWanted(flight, sfo.baton);
    assertNobodyWaits();
  }

  @Test
  void sumsUpManyTransfersBetweenTheSameTwo() throws Exception {
    Player sfo = join("SFO").publish();
    Player ord = join("ORD").publish().subscribe();
    for (int i = 0; i < 30; i++) {
      ObjectInstanceHandle flight = sfo.register("UA " + i);
      ord.await("discoverObjectInstance");
      ord.rti.attributeOwnershipAcquisition(flight, ord.baton, NO_TAG);
    }

    assertThat(awaitWhy("ORD waits to acquire 'Baton' of 'UA 0' and 29 other attributes. SFO"))
        .containsOnlyOnce("[ownership]");
  }

  @Test
  void namesTheFederateThatDoesNotReadThoughItCannotReadTheQuestion() throws Exception {
    join("SFO").subscribe();
    join("JFK");
    Player ord = join("ORD").publish();
    Future<?> flood =
        begin(
            () -> {
              ord.send(1000, 64 << 10);
              return null;
            });

    assertThat(
            awaitWhy(
                "[back-pressure] ORD waits to send. SFO has # MB of messages unread and has not"
                    + " called the RTI for # s."))
        .contains("SFO must evoke its callbacks", resign("SFO"))
        .doesNotContain("JFK");
    assertThat(flood).isNotDone();

    assertThat(tactus("resign", FEDERATION, "SFO").exit()).isZero();
    flood.get();
    assertNobodyWaits();
  }

  private String resign(String federate) {
    return "tactus resign --settings 127.0.0.1:" + server.address().getPort() + " Sky " + federate;
  }

  private static void achieve(Player player) throws Exception {
    player.await("announceSynchronizationPoint");
    player.rti.synchronizationPointAchieved("Ready");
  }
}
