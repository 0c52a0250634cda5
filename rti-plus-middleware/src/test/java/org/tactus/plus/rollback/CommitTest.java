package org.tactus.plus.rollback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.InTimeAdvancingState;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.LogicalTimeAlreadyPassed;
import hla.rti1516e.exceptions.MessageCanNoLongerBeRetracted;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RTIinternalError;
import hla.rti1516e.time.HLAinteger64Time;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommitTest {
  @RegisterExtension final Scene scene = new Scene();
  private final Member peer = scene.peer;

  @Test
  void theEndIsGrantedOnlyWhenNothingCanComeBeforeIt() throws Exception {
    Ledger ledger = scene.optimistic(new Ledger());
    ledger.agenda.put(99L, () -> {});
    peer.advanceTo(Member.END - 1);
    scene.settle();
    assertThat(ledger.now).isEqualTo(99);

    peer.send("last", Member.END);
    scene.finish();

    assertThat(ledger.now).isEqualTo(Member.END);
    assertThat(ledger.heard).containsExactly("last@100");
  }

  @Test
  void commitActionsRunOnceAndInOrderAsGvtPassesThem() throws Exception {
    List<Long> told = new ArrayList<>();
    List<String> output = new ArrayList<>();
    Ledger ledger =
        scene.optimistic(
            new Ledger() {
              @Override
              void hear(String note) {
                manager().onCommit(() -> output.add(note));
              }

              @Override
              public void committed(LogicalTime<?, ?> time) {
                told.add(((HLAinteger64Time) time).getValue());
              }
            });
    MessageRetractionHandle mistake = peer.send("mistake", 25);
    peer.send("b", 30);
    scene.settle();
    peer.send("a", 20);
    peer.rti.retract(mistake);
    scene.settle();
    assertThat(output).isEmpty();

    peer.advanceTo(28);
    scene.settle();
    assertThat(output).containsExactly("a@20");
    scene.finish();
    ledger.rti.resignFederationExecution(ResignAction.NO_ACTION);

    assertThat(output).containsExactly("a@20", "b@30");
    assertThat(told).containsExactly(20L, 30L, Member.END);
  }

  @Test
  void theWindowLimitsHowFarTheFederateRunsAhead() throws Exception {
    Ledger ledger = withAnEventEachTick(Scene.OPTIONS.window(10));
    scene.settle();
    assertThat(ledger.now).isEqualTo(11);

    peer.advanceTo(20);
    scene.settle();

    assertThat(ledger.now).isEqualTo(31);
  }

  @ParameterizedTest
  @CsvSource({"32,P1D,31", "8,P1D,7", "32,PT0S,1"})
  void aStragglerIsFoundAfterTheIntervalOrThePeriodWhicheverIsFirst(
      int interval, Duration period, int undone) throws Exception {
    Ledger ledger = withAnEventEachTick(Scene.OPTIONS.gvtInterval(interval).gvtPeriod(period));
    ledger.agenda.headMap(10L).clear();
    Deque<String> once = new ArrayDeque<>(List.of("straggler"));
    ledger.agenda.put(
        11L,
        () -> {
          if (!once.isEmpty()) {
            peer.send(once.remove(), 11);
          }
        });
    scene.settle();

    assertThat(ledger.heard).containsExactly("straggler@11");
    assertThat(ledger.manager().statistics().rolledBack()).isEqualTo(undone);
  }

  @Test
  void theBudgetFollowsAStateThatGrows() throws Exception {
    Ledger ledger = withAnEventEachTick(Scene.OPTIONS.memoryBudget(200_000));
    ledger.atEveryGrant = () -> ledger.heard.add(ledger.now + "x".repeat(1000));
    scene.settle();

    long keptBytes = LongStream.range(0, ledger.now).map(lines -> 1000 * lines).sum();
    assertThat(keptBytes).isBetween(180_000L, 300_000L);
  }

  @Test
  void atTheMemoryBudgetTheFederateWaitsForGvt() throws Exception {
    Ledger ledger = withAnEventEachTick(Scene.OPTIONS.memoryBudget(50_000));
    ledger.heard.add("x".repeat(10_000));
    scene.settle();
    assertThat(ledger.now).isEqualTo(5);

    scene.finish();

    assertThat(ledger.now).isEqualTo(Member.END);
    assertThat(ledger.manager().statistics().peakBytes()).isBetween(50_000L, 61_000L);
  }

  @Test
  void incrementalSavingKeepsOnlyWhatChanged() throws Exception {
    Ledger ledger = withAnEventEachTick(Scene.OPTIONS.saving(RollbackOptions.Saving.INCREMENTAL));
    new Random(1).longs(1000).forEach(number -> ledger.heard.add(Long.toString(number)));
    ledger.atEveryGrant = () -> ledger.heard.add(0, "tick");
    scene.settle();

    assertThat(ledger.manager().statistics().checkpoints()).isEqualTo(99);
    assertThat(ledger.manager().statistics().checkpointBytes()).isLessThan(20_000);
  }

  @Test
  void aFederateThatStopsOnAWrongGrantIsToldToSetTheEndTime() throws Exception {
    Ledger ledger = scene.optimistic(new Ledger(), RollbackOptions.defaults());
    ledger.agenda.put(30L, () -> ledger.send("unsafe", 35));
    scene.settle();
    assertThat(ledger.now).isEqualTo(Member.END);
    peer.send("straggler", 20);

    assertThatThrownBy(() -> ledger.rti.resignFederationExecution(ResignAction.NO_ACTION))
        .isInstanceOf(RTIinternalError.class)
        .hasMessageContaining("tactus.plus.endTime");
    assertThat(scene.observed()).containsExactly("unsafe@35", "straggler@20", "retraction");
  }

  @Test
  void theFederateIsHeldToTheRulesOfItsOwnTimeAndNotTheRtis() throws Exception {
    Ledger ledger = scene.optimistic(new Ledger());
    ledger.agenda.put(
        30L,
        () -> {
          assertThatThrownBy(() -> ledger.send("early", 30)).isInstanceOf(InvalidLogicalTime.class);
          assertThatThrownBy(() -> ledger.request(29)).isInstanceOf(LogicalTimeAlreadyPassed.class);
          MessageRetractionHandle atBound = ledger.send("bound", 31);
          assertThatThrownBy(() -> ledger.rti.retract(atBound))
              .isInstanceOf(MessageCanNoLongerBeRetracted.class);
          assertThat(ledger.rti.queryGALT().time).isEqualTo(ledger.time(30));
        });
    scene.settle();

    assertThat(ledger.now).isEqualTo(30);
    assertThatThrownBy(() -> ledger.request(50)).isInstanceOf(InTimeAdvancingState.class);
  }

  @Test
  void aFederateThatIsNotConstrainedPassesStraightThrough() throws Exception {
    Ledger ledger = new Ledger();
    scene.join(
        ledger, Rollback.wrap(Scene.plain(), Scene.OPTIONS), ledger, CallbackModel.HLA_EVOKED);
    ledger.subscribe();
    ledger.agenda.put(30L, () -> ledger.sendUntimed("now"));
    MessageRetractionHandle message = peer.send("a", 20);
    scene.settle();
    peer.rti.retract(message);
    ledger.rti.evokeCallback(0);

    assertThat(ledger.heard).containsExactly("a@20", "retraction");
    assertThat(ledger.now).isEqualTo(Member.END);
    assertThat(scene.observed()).contains("now");
    assertThat(ledger.manager().statistics().checkpoints()).isZero();
  }

  private Ledger withAnEventEachTick(RollbackOptions options) throws RTIexception {
    Ledger ledger = scene.optimistic(new Ledger(), options);
    LongStream.range(1, Member.END).forEach(time -> ledger.agenda.put(time, () -> {}));
    return ledger;
  }
}
