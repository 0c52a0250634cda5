package org.tactus.examples.optimistic;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIexception;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tactus.examples.federate.Seat;
import org.tactus.examples.phold.Parameters;
import org.tactus.examples.phold.ReversiblePholdFederate;
import org.tactus.plus.rollback.Rollback;
import org.tactus.plus.rollback.RollbackAmbassador;
import org.tactus.plus.rollback.RollbackOptions;
import org.tactus.plus.rollback.RollbackStatistics;

class LongRunTest {
  private static final long SHORT_RUN = 1_000;

  /** A leak of one small object for each event would come to several times this. */
  private static final long SLACK_BYTES = 300_000;

  @ParameterizedTest
  @EnumSource(names = {"COPY_AND_LAZY", "INFREQUENT", "INCREMENTAL", "REVERSE"})
  void tenTimesTheRunNeedsNoMoreMemory(Strategy strategy) throws Exception {
    Parameters parameters = new Parameters(1, 2, 8, 2, 1, 8, 30, 0, 10 * SHORT_RUN);
    RollbackOptions options =
        strategy
            .options
            .apply(RollbackOptions.defaults())
            .endTime(parameters.endTime())
            .memoryBudget(40_000);
    Map<Long, Long> heapAt = new ConcurrentHashMap<>();

    List<RollbackStatistics> counted =
        new Turns(1, 2)
            .federation(
                "Long" + strategy,
                (plain, seat) -> {
                  RollbackAmbassador rti = Rollback.wrap(plain, options);
                  new Measuring(rti, seat, parameters, strategy, heapAt).run();
                  return rti.statistics();
                });

    assertThat(heapAt.get(parameters.endTime() - 50))
        .isLessThan(heapAt.get(SHORT_RUN) + SLACK_BYTES);
    assertThat(counted).allMatch(run -> run.rollbacks() > 100 && run.peakBytes() < 45_000);
  }

  private static final class Measuring extends ReversiblePholdFederate {
    private final Strategy strategy;
    private final Map<Long, Long> heapAt;

    Measuring(
        RTIambassador rti,
        Seat seat,
        Parameters parameters,
        Strategy strategy,
        Map<Long, Long> heapAt)
        throws RTIexception {
      super(rti, seat, parameters);
      this.strategy = strategy;
      this.heapAt = heapAt;
    }

    @Override
    public void committed(LogicalTime<?, ?> time) {
      if (strategy != Strategy.REVERSE) {
        takeUndo();
      }
      for (long mark : List.of(SHORT_RUN, parameters.endTime() - 50)) {
        if (valueOf(time) >= mark) {
          heapAt.computeIfAbsent(mark, reached -> usedHeap());
        }
      }
    }

    private static long usedHeap() {
      System.gc();
      return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
  }
}
