package org.tactus.examples.optimistic;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIexception;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tactus.examples.federate.Seat;
import org.tactus.plus.rollback.Rollback;
import org.tactus.plus.rollback.RollbackAmbassador;
import org.tactus.plus.rollback.RollbackOptions;
import org.tactus.plus.rollback.RollbackOptions.Cancellation;
import org.tactus.plus.rollback.RollbackStatistics;

/**
 * Mixed federations on drawn parameters and schedules must commit what the sequential run does.
 * {@code -Dtactus.seeds=N} runs more seeds, and {@code -Dtactus.firstSeed=N} starts at another.
 */
class SeededRunsTest {
  private static final int SEEDS = Integer.getInteger("tactus.seeds", 20);
  private static final long FIRST_SEED = Long.getLong("tactus.firstSeed", 0);
  private static final List<Long> LOOKAHEADS = List.of(0L, 0L, 1L, 4L);
  private static final List<Strategy> STRATEGIES = List.of(Strategy.values());
  private static final List<Cancellation> CANCELLATIONS = List.of(Cancellation.values());

  private final List<RollbackStatistics> counted = Collections.synchronizedList(new ArrayList<>());
  private final Set<Role> roles = EnumSet.noneOf(Role.class);

  private interface Draw {
    Model draw(SplittableRandom random, int federates, long lookahead);
  }

  @ParameterizedTest
  @EnumSource
  void pholdCommitsTheSequentialRun(Strategy strategy) {
    runSeeds(strategy, PholdModel::draw);
  }

  @ParameterizedTest
  @EnumSource
  void theAirportsCommitTheSequentialRun(Strategy strategy) {
    runSeeds(strategy, AirportsModel::draw);
  }

  private void runSeeds(Strategy strategy, Draw models) {
    for (long seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
      run(strategy, models, seed);
    }
    assertThat(roles).containsExactly(Role.values());
    assertThat(total(RollbackStatistics::rollbacks)).as("rollbacks").isGreaterThan(SEEDS);
    assertThat(total(strategy.evidence)).as("uses of the strategy").isGreaterThan(SEEDS / 10);
    if (strategy == Strategy.RISK_FREE) {
      assertThat(total(RollbackStatistics::retractions)).as("retractions").isZero();
    } else {
      assertThat(total(RollbackStatistics::cascades)).as("cascades").isGreaterThan(SEEDS / 10);
    }
    assertThat(counted).allMatch(run -> run.processed() == run.committed() + run.rolledBack());
  }

  private void run(Strategy strategy, Draw models, long seed) {
    SplittableRandom random =
        new SplittableRandom(seed * STRATEGIES.size() + STRATEGIES.indexOf(strategy));
    int size = 2 + random.nextInt(3);
    Model model = models.draw(random, size, LOOKAHEADS.get(random.nextInt(LOOKAHEADS.size())));
    List<Role> cast = IntStream.range(0, size).mapToObj(i -> Role.draw(i, random)).toList();
    RollbackOptions options =
        strategy.options.apply(
            RollbackOptions.defaults()
                .endTime(model.endTime())
                .gvtInterval(1 << random.nextInt(7))
                // No period in between, as the wall clock would make a seed unrepeatable.
                .gvtPeriod(Duration.ofDays(seed % 8 == 7 ? 0 : 1))
                .flushBehind(random.nextInt(8) == 0)
                .cancellation(CANCELLATIONS.get(random.nextInt(CANCELLATIONS.size()))));
    String run = "seed %d: %s as %s".formatted(seed, model, cast);
    roles.addAll(cast);
    Turns turns = new Turns(random.nextLong(), size);
    try {
      List<Model.Result> results =
          turns.federation(
              "Seeded-" + UUID.randomUUID(),
              (rti, seat) -> federate(model, rti, seat, cast.get(seat.index()), options));
      assertThat(results).as(run).isEqualTo(model.sequential());
    } catch (ExecutionException | InterruptedException e) {
      throw new AssertionError(run, e);
    } finally {
      turns.stop();
    }
    for (int i = 0; i < size; i++) {
      if (!cast.get(i).isOptimistic()) {
        assertThat(turns.retractionsSeenBy(i)).as("retractions at %d, %s", i, run).isZero();
      }
    }
  }

  private Model.Result federate(
      Model model, RTIambassador rti, Seat seat, Role role, RollbackOptions options)
      throws RTIexception {
    if (!role.isOptimistic()) {
      return model.federate(rti, seat, role, Runnable::run);
    }
    RollbackAmbassador optimistic = Rollback.wrap(rti, options.flushing(model.flushing(role)));
    Model.Result result = model.federate(optimistic, seat, role, optimistic::onCommit);
    counted.add(optimistic.statistics());
    return result;
  }

  private long total(ToLongFunction<RollbackStatistics> counter) {
    return counted.stream().mapToLong(counter).sum();
  }
}
