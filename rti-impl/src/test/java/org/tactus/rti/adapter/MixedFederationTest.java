package org.tactus.rti.adapter;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MixedFederationTest {
  @ParameterizedTest(name = "created by seat {0} from {1}")
  @CsvSource({
    "0,Tanks.fed",
    "1,Tanks2000.xml",
    "2,Tanks2010.xml",
    "2,Tanks.fed",
    "0,Tanks2010.xml"
  })
  void allThreeApisShareObjectsInteractionsOwnershipAndTime(int creatorSeat, String model)
      throws Exception {
    Stage stage = new Stage();
    Member creator = Relay.member(stage, creatorSeat);
    creator.create(Stage.model(model));
    ExecutorService threads = Executors.newCachedThreadPool();
    try {
      List<Future<List<String>>> logs =
          IntStream.range(0, 3)
              .mapToObj(
                  seat ->
                      threads.submit(
                          () -> Relay.play(new Stage(stage.settings, stage.federation), seat)))
              .toList();
      for (int seat = 0; seat < logs.size(); seat++) {
        assertThat(logs.get(seat).get()).isEqualTo(Relay.expected(seat));
      }
    } finally {
      threads.shutdownNow();
    }
    creator.destroy();
  }
}
