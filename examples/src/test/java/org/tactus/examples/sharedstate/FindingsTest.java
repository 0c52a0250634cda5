package org.tactus.examples.sharedstate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tactus.plus.sharedstate.ReadMode;

class FindingsTest {
  @Test
  void aRunTakesEachLapsMedianTimeAndHidesNoRequestOrWrongValue() {
    List<ReadMode> modes = List.of(ReadMode.PUSH_RO);
    List<Trial> laps =
        Trial.schedule(modes, 700, 3).stream()
            .filter(trial -> trial.lookahead() == 10 && trial.readPeriod() == 100)
            .toList();
    assertThat(laps).extracting(Trial::writes).containsExactly(500, 200, 500, 200, 500, 200);

    List<String> results =
        List.of(
            "50 500 0 0", "900 200 7 1", "800 500 2 0", "20 200 0 0", "51 500 0 0", "21 200 0 0");
    Findings findings = new Findings(modes);
    for (int i = 0; i < laps.size(); i++) {
      findings.add(laps.get(i), Trial.Result.parse(results.get(i)));
    }

    assertThat(findings.median(ReadMode.PUSH_RO, 10, 100))
        .extracting(Trial.Result::nanoseconds, Trial.Result::reads, Trial.Result::requests)
        .containsExactly(51L + 21, 700L, 9L);
    assertThat(findings.all().mapToLong(Trial.Result::wrongValues).sum()).isOne();
  }
}
