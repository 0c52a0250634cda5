package org.tactus.examples.optimistic;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tactus.examples.Examples;
import org.tactus.examples.airports.Scenario;
import org.tactus.examples.airports.SequentialRun;
import org.tactus.examples.airports.Tally;
import org.tactus.examples.phold.Parameters;
import org.tactus.examples.phold.PholdFederate;
import org.tactus.examples.phold.ReversiblePholdFederate;
import org.tactus.plus.rollback.Rollback;
import org.tactus.plus.rollback.RollbackAmbassador;
import org.tactus.plus.rollback.RollbackOptions;

class OptimisticExamplesTest {
  private final StringWriter output = new StringWriter();

  @Test
  void pholdRunsInSeparateProcessesAndMatchesTheSequentialRun() {
    assertThat(
            example("phold", "--events=1000", "--warmup=0", "--work=0,100", "--set=saving=reverse"))
        .as("%s", output)
        .isZero();
    assertThat(output.toString())
        .contains("sequential", "conservative", "optimistic", "rolled back", "OK")
        .containsPattern("(?m)^ +1 +100( +\\d+){3} +\\d+\\.\\d\\d +\\d+%$");
  }

  @Test
  void theOptimisticAirportsRunInSeparateProcessesAtLookaheadZero() {
    assertThat(example("optimistic", "--lookahead", "0", "--minutes", "1000"))
        .as("%s", output)
        .isZero();
    assertThat(output.toString()).contains("rolled back", "OK");
  }

  @Test
  void aWrongSettingIsRefusedBeforeAnyProcessStarts() {
    assertThat(example("phold", "--set", "saving=often")).isEqualTo(2);
    assertThat(example("optimistic", "--set", "speed=11")).isEqualTo(2);
    assertThat(output.toString()).contains("copy, infrequent, incremental, reverse", "--set speed");
  }

  @Test
  void theCheckModeFindsBothModelsComplete() throws Exception {
    RollbackOptions checking = RollbackOptions.defaults().check(true).endTime(200);
    Parameters parameters = new Parameters(1, 2, 2, 2, 1, 6, 50, 0, 200);

    List<Long> replayed =
        new Turns(1, 2)
            .federation(
                "CheckedPhold",
                (plain, seat) -> {
                  RollbackAmbassador rti =
                      Rollback.wrap(
                          plain,
                          checking.saving(
                              seat.index() == 0
                                  ? RollbackOptions.Saving.COPY
                                  : RollbackOptions.Saving.REVERSE));
                  (seat.index() == 0
                          ? new PholdFederate(rti, seat, parameters)
                          : new ReversiblePholdFederate(rti, seat, parameters))
                      .run();
                  return rti.statistics().replayed();
                });
    Scenario scenario = new Scenario(1, 2, 5, 0, 200);
    List<Tally> tallies =
        new Turns(1, 2)
            .federation(
                "CheckedAirports",
                (plain, seat) ->
                    new OptimisticAirport(Rollback.wrap(plain, checking), seat, scenario).run());

    assertThat(replayed).allMatch(events -> events > 50);
    assertThat(tallies).isEqualTo(SequentialRun.of(scenario));
  }

  private int example(String... arguments) {
    PrintWriter writer = new PrintWriter(output, true);
    String[] command =
        Stream.concat(Stream.of("example"), Stream.of(arguments)).toArray(String[]::new);
    return Examples.commandLine().setOut(writer).setErr(writer).execute(command);
  }
}
