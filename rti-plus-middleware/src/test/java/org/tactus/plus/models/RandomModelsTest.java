package org.tactus.plus.models;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tactus.plus.fixture.Member;
import org.tactus.plus.sharedstate.ReadMode;

/**
 * For 500 models or more, set {@code tactus.seeds}; to repeat one, {@code tactus.firstSeed} too.
 */
class RandomModelsTest {
  private static final long FIRST = Long.getLong("tactus.firstSeed", 1);
  private static final long SEEDS = Long.getLong("tactus.seeds", 100);
  private static final List<ReadMode> FREE =
      List.of(ReadMode.PULL_RO, ReadMode.PUSH_RO, ReadMode.ADAPTIVE);

  private final ExecutorService runs = Executors.newFixedThreadPool(3);
  private final ExecutorService threads = Executors.newCachedThreadPool();

  @AfterEach
  void endThreads() {
    runs.shutdownNow();
    threads.shutdownNow();
  }

  @ParameterizedTest
  @EnumSource(ReadMode.class)
  @Timeout(value = 60, unit = TimeUnit.MINUTES)
  void everyReadReturnsWhatASequentialRunReturns(ReadMode mode) throws Exception {
    checkAll(SEEDS, mode.toString(), federate -> mode);
  }

  @Test
  @Timeout(value = 60, unit = TimeUnit.MINUTES)
  void federatesMayMixTheReceiveOrderModes() throws Exception {
    checkAll(Math.max(SEEDS / 10, 1), "mixed modes", federate -> FREE.get(federate % FREE.size()));
  }

  @Test
  void theModelsHaveMutualReadsLateJoinersDeletionsAndTransfers() {
    List<Model> models = LongStream.rangeClosed(1, 500).mapToObj(Model::of).toList();
    assertThat(models.stream().filter(model -> new SequentialRun(model).mutualReads > 0).count())
        .isGreaterThan(300);
    for (Class<?> kind : Model.Step.class.getPermittedSubclasses()) {
      assertThat(models.stream().filter(model -> has(model, kind)).count())
          .as(kind.getSimpleName())
          .isGreaterThan(100);
    }
  }

  private static boolean has(Model model, Class<?> kind) {
    return model.actors().stream()
        .flatMap(actor -> actor.script().values().stream())
        .flatMap(List::stream)
        .anyMatch(kind::isInstance);
  }

  /** Several at once, as a run spends much of its time waiting. */
  private void checkAll(long seeds, String what, IntFunction<ReadMode> modes) throws Exception {
    for (Future<?> run :
        LongStream.range(FIRST, FIRST + seeds)
            .mapToObj(seed -> runs.submit(() -> check(seed, what, modes)))
            .toList()) {
      run.get();
    }
  }

  private void check(long seed, String what, IntFunction<ReadMode> modes) {
    Model model = Model.of(seed);
    try {
      List<Member> members = FederatedRun.run(model, modes, threads);
      SequentialRun expected = new SequentialRun(model);
      assertThat(members.stream().map(member -> member.heard("=")).toList())
          .isEqualTo(expected.reads);
      for (Member member : members) {
        assertThat(
                member.heard("@").stream()
                    .map(line -> Long.valueOf(line.substring(line.indexOf('@') + 1)))
                    .toList())
            .as("the times of %s", member.heard)
            .isSorted();
      }
    } catch (Exception | AssertionError e) {
      throw new AssertionError("Seed " + seed + " failed in " + what, e);
    }
  }
}
