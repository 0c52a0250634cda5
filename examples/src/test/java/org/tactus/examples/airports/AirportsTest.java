package org.tactus.examples.airports;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tactus.examples.Threads;
import org.tactus.examples.federate.ExampleFederate;

class AirportsTest {
  @Test
  void simultaneousArrivalsLandInOneOrderThreeMinutesApart() {
    Airport airport = new Airport(new Scenario(1, 2, 0, 0, 100), 0);
    airport.arrive(new Flight(10, 7, 0));
    airport.arrive(new Flight(10, 3, 0));

    assertThat(airport.nextEventTime()).isEqualTo(11);
    airport.runEventsAt(11);
    assertThat(airport.state().holding()).containsExactly(new Flight(10, 7, 0));
    assertThat(airport.state().runwayFreeAt()).isEqualTo(14);
    assertThat(airport.tally().minutesHolding()).isEqualTo(1);
  }

  @Test
  void theSeedDecidesTheResult() {
    List<Tally> result = SequentialRun.of(new Scenario(1, 3, 10, 5, 500));

    assertThat(result).allMatch(tally -> tally.landings() > 50);
    assertThat(SequentialRun.of(new Scenario(1, 3, 10, 5, 500))).isEqualTo(result);
    assertThat(SequentialRun.of(new Scenario(2, 3, 10, 5, 500))).isNotEqualTo(result);
  }

  @ParameterizedTest(name = "seed {0}, {1} airports, lookahead {2}")
  @CsvSource({"1,3,45", "2,2,1", "3,5,10", "4,3,0", "5,2,0", "6,8,0"})
  void aFederationEndsLikeTheSequentialRun(long seed, int airports, long lookahead)
      throws Exception {
    Scenario scenario = new Scenario(seed, airports, 8, lookahead, 600);

    List<Tally> tallies =
        Threads.federation(
            "Airports" + seed,
            airports,
            seat -> new AirportFederate(ExampleFederate.newAmbassador(), seat, scenario).run());

    assertThat(tallies).as("scenario %s", scenario).isEqualTo(SequentialRun.of(scenario));
  }
}
