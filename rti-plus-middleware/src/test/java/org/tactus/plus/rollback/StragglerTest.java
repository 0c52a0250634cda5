package org.tactus.plus.rollback;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.ObjectInstanceHandle;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.tactus.plus.rollback.RollbackOptions.Cancellation;
import org.tactus.plus.rollback.RollbackOptions.Saving;

class StragglerTest {
  @RegisterExtension final Scene scene = new Scene();
  private final Member peer = scene.peer;

  @ParameterizedTest
  @EnumSource(names = {"COPY", "INFREQUENT", "INCREMENTAL"})
  void aStragglerIsDeliveredInItsPlace(Saving saving) throws Exception {
    Ledger ledger = scene.optimistic(new Ledger(), Scene.OPTIONS.saving(saving));
    peer.send("a", 10);
    peer.send("c", 30);
    peer.send("d", 40);
    scene.settle();
    assertThat(ledger.heard).containsExactly("a@10", "c@30", "d@40");
    assertThat(ledger.rti.queryLogicalTime()).isEqualTo(ledger.time(40));

    peer.send("b", 20);
    scene.finish();

    assertThat(ledger.heard).containsExactly("a@10", "b@20", "c@30", "d@40");
    RollbackStatistics counted = ledger.manager().statistics();
    assertThat(
            List.of(
                counted.processed(), counted.committed(), counted.rolledBack(), counted.maxDepth()))
        .containsExactly(7L, 5L, 2L, 2L);
    assertThat(counted.checkpointBytes()).isPositive();
  }

  @Test
  void reflectionsAndRemovalsRollBackAndCanBeRetracted() throws Exception {
    Ledger ledger = scene.optimistic(new Ledger());
    ObjectInstanceHandle account = peer.register();
    MessageRetractionHandle update = peer.update(account, "second", 30, "Balance");
    MessageRetractionHandle deletion = peer.delete(account, "gone", 40);
    scene.settle();
    peer.update(account, "first", 20, "Balance");
    scene.settle();
    assertThat(ledger.heard).containsExactly("discovery", "first@20", "second@30", "gone@40");

    peer.rti.retract(deletion);
    peer.rti.retract(update);
    peer.update(account, "third", 50, "Balance");
    scene.finish();

    assertThat(ledger.heard).containsExactly("discovery", "first@20", "third@50");
    assertThat(ledger.manager().statistics().cascades()).isEqualTo(1);
  }

  @Test
  void aDiscoveryIsAStragglerAtGvtAndSurvivesLaterRollbacks() throws Exception {
    Ledger ledger = scene.optimistic(new Ledger());
    peer.send("b", 30);
    scene.settle();

    peer.register();
    scene.settle();
    assertThat(ledger.heard).containsExactly("discovery", "b@30");
    peer.send("a", 20);
    scene.finish();

    assertThat(ledger.heard).containsExactly("discovery", "a@20", "b@30");
  }

  @Test
  void equalTimestampsComeInTheOrderOfTheirSendersHoweverTheyArrive() throws Exception {
    Member later = scene.regulator(new Member());
    Ledger ledger = scene.optimistic(new Ledger());
    later.send("second", 20);
    scene.settle();

    peer.send("first", 20);
    scene.settle();

    assertThat(ledger.heard).containsExactly("first@20", "second@20");
  }

  @ParameterizedTest
  @CsvSource({"AGGRESSIVE,2,0", "LAZY,1,1"})
  void lazyCancellationRetractsOnlyWhatIsNotSentAgain(
      Cancellation cancellation, int retracted, int reused) throws Exception {
    Ledger ledger = scene.optimistic(new Ledger(), Scene.OPTIONS.cancellation(cancellation));
    ledger.agenda.put(30L, () -> ledger.send("same", 35));
    ledger.agenda.put(40L, () -> ledger.send("count " + ledger.heard.size(), 45));
    scene.settle();
    assertThat(scene.observed()).containsExactly("same@35", "count 0@45");

    peer.send("straggler", 20);
    scene.finish();

    assertThat(scene.observed())
        .endsWith("count 1@45")
        .filteredOn("retraction"::equals)
        .hasSize(retracted);
    assertThat(ledger.manager().statistics().retractions()).isEqualTo(retracted);
    assertThat(ledger.manager().statistics().reused()).isEqualTo(reused);
  }

  @Test
  void theFederatesOwnUpdatesAndDeletionsAreRetractedDownACascade() throws Exception {
    Ledger first = scene.optimistic(new Ledger());
    Ledger second = scene.optimistic(new Ledger());
    ObjectInstanceHandle account = first.register();
    first.agenda.put(
        30L,
        () -> {
          if (first.heard.isEmpty()) {
            first.update(account, "last", 35, "Balance", "Limit");
            first.delete(account, "gone", 36);
          }
        });
    scene.settle();
    assertThat(second.heard).containsExactly("discovery", "last@35", "gone@36");

    peer.send("stay", 20);
    scene.finish();

    assertThat(second.heard).containsExactly("discovery", "stay@20");
    assertThat(first.rti.getKnownObjectClassHandle(account)).isEqualTo(first.account());
  }

  @Test
  void lazyReevaluationJumpsOverEventsThatAStragglerDidNotAffect() throws Exception {
    Ledger ledger =
        scene.optimistic(
            new Ledger() {
              @Override
              void hear(String note) {}
            },
            Scene.OPTIONS.lazyReevaluation(true));
    List<Long> run = new ArrayList<>();
    for (long time : List.of(30L, 40L, 50L)) {
      ledger.agenda.put(
          time,
          () -> {
            run.add(time);
            ledger.heard.add("own@" + time);
            ledger.send("sent", time + 5);
          });
    }
    scene.settle();

    peer.send("ignored", 20);
    scene.settle();
    scene.finish();

    assertThat(run).containsExactly(30L, 40L, 50L, 30L);
    assertThat(ledger.heard).containsExactly("own@30", "own@40", "own@50");
    assertThat(scene.observed()).containsExactly("sent@35", "sent@45", "sent@55", "ignored@20");
  }

  @Test
  void immediateCallbacksRollBackToo() throws Exception {
    class Threaded extends Ledger {
      final transient CompletableFuture<Void> ready = new CompletableFuture<>();
      final transient Semaphore grants = new Semaphore(0);

      @Override
      @SuppressWarnings("rawtypes")
      public void timeConstrainedEnabled(LogicalTime time) {
        ready.complete(null);
      }

      @Override
      @SuppressWarnings("rawtypes")
      public void timeAdvanceGrant(LogicalTime time) {
        super.timeAdvanceGrant(time);
        grants.release();
      }

      void step() throws Exception {
        request(END);
        grants.acquire();
      }
    }
    Threaded federate = new Threaded();
    scene.join(
        federate,
        Rollback.wrap(Scene.plain(), Scene.OPTIONS),
        federate,
        CallbackModel.HLA_IMMEDIATE);
    federate.subscribe();
    federate.rti.enableTimeConstrained();
    federate.ready.get();
    peer.send("b", 30);
    federate.step();

    peer.send("a", 20);
    peer.advanceTo(Member.END);
    while (federate.now < Member.END) {
      federate.step();
    }

    assertThat(federate.heard).containsExactly("a@20", "b@30");
    assertThat(federate.manager().statistics().rollbacks()).isEqualTo(1);
  }
}
