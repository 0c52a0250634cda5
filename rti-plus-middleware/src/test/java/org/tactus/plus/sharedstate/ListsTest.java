package org.tactus.plus.sharedstate;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.exceptions.RTIexception;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tactus.plus.fixture.Member;
import org.tactus.plus.fixture.PairScenario;

class ListsTest extends PairScenario {
  private static final int LOOKAHEAD = 10;

  /** Runs the owner ahead of the reader, and returns the greatest sizes of their lists. */
  private List<Long> run(int writes, int writesPerRead) throws RTIexception {
    long history = 0;
    long future = 0;
    for (int i = 1; i <= writes; i++) {
      long time = reader.now;
      owner.write("depot", time, time + 1);
      owner.request(time + 1);
      if (i % writesPerRead == 0) {
        reader.read("depot");
      }
      reader.advance(time + 1);
      owner.await(() -> owner.now == time + 1);
      history = Math.max(history, owner.counters().historySize());
      future = Math.max(future, reader.counters().futureSize());
      if (i % writesPerRead == 0 && time > 0) {
        assertThat(reader.heard).contains("depot.Level=" + (time - 1) + "@" + time);
      }
      owner.heard.clear();
      reader.heard.clear();
    }
    return List.of(history, future);
  }

  @ParameterizedTest
  @EnumSource(ReadMode.class)
  void tenTimesTheWritesLeaveTheListsTheSameSize(ReadMode mode) throws RTIexception {
    start(mode, LOOKAHEAD);
    List<Long> few = run(256, 1);
    List<Long> many = run(2560, 1);
    // Two rounds of pruning, and a federate need not look for messages within its lookahead.
    assertThat(List.of(few.get(0), many.get(0))).allMatch(size -> size <= 2 * 64 + 4 * LOOKAHEAD);
    assertThat(List.of(few.get(1), many.get(1))).allMatch(size -> size <= 2 * LOOKAHEAD);
  }

  @Test
  void aReaderInOneLongAdvanceDoesNotStopThePruning() throws RTIexception {
    start(ReadMode.PUSH_RO);
    reader.request(1_000_000);
    for (int time = 1; time <= 2000; time++) {
      owner.write("depot", time);
      owner.advance(time);
      owner.heard.clear();
    }
    assertThat(owner.counters().historySize()).isLessThan(300);
    assertThat(reader.counters().futureSize()).isLessThan(300);
  }

  @Test
  void theListsOfDeletedInstancesAreDropped() throws RTIexception {
    start(ReadMode.PUSH_RO);
    for (int time = 1; time <= 1000; time++) {
      ObjectInstanceHandle instance = owner.rti.registerObjectInstance(owner.stock);
      owner.rti.updateAttributeValues(instance, owner.values(time, "Level"), Member.NO_TAG);
      owner.rti.deleteObjectInstance(instance, Member.NO_TAG);
      advanceBoth(time);
    }
    assertThat(owner.counters().historySize()).isLessThan(200);
    assertThat(reader.counters().futureSize()).isLessThan(10);
  }

  @Test
  void aReadThatTheFutureListCoversSendsNothing() throws RTIexception {
    start(ReadMode.PUSH_RO);
    owner.advance(9);
    federation.quiesce();
    federation.ignore(owner);
    for (int time = 0; time < 9; time++) {
      reader.read("depot", time);
    }
    reader.awaitLine("first@8");
    assertThat(reader.counters().requestsSent()).isZero();

    reader.read("depot", 9);
    reader.await(() -> reader.counters().requestsSent() == 1);
  }

  @Test
  void aPulledVariableCostsItsOwnerNoPushes() throws RTIexception {
    start(ReadMode.PULL_RO);
    run(100, 10);
    assertThat(owner.counters())
        .extracting("writes", "answersSent", "pushesSent")
        .containsExactly(101L, 10L, 0L);
    assertThat(reader.counters()).extracting("reads", "requestsSent").containsExactly(10L, 10L);
  }

  @Test
  void theAdaptiveModeFollowsTheRatioOfReadsToWrites() throws RTIexception {
    start(ReadMode.ADAPTIVE);
    run(50, 1);
    assertThat(reader.counters().pushedVariables()).isOne();
    run(400, 100);
    assertThat(reader.counters().pushedVariables()).isZero();
    long pushes = owner.counters().pushesSent();
    run(200, 100);
    assertThat(owner.counters().pushesSent()).isEqualTo(pushes);
    run(50, 1);
    assertThat(reader.counters().pushedVariables()).isOne();
  }

  @Test
  void aReadBeforeThePrunedHistoryFails() throws RTIexception {
    start(ReadMode.PUSH_RO);
    run(200, 1);
    reader.read("depot", 3);
    assertThat(reader.awaitLine("=")).isEqualTo("depot.Level=PRUNED@3");
    assertThat(reader.failures.get(0).message()).contains("Level of 'depot' at time 3", "pruned");
  }
}
