package org.tactus.rti.host.aeron;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** A wrong guess is only slow, so no federate would notice it. */
class QuickAnswersTest {
  private final QuickAnswers answers = new QuickAnswers();

  @Test
  void eachLinkIsAwaitedOnlyWhileItAnswers() {
    assertThat(waits(1, true)).isEqualTo(1000);
    assertThat(waits(2, false)).isBetween(1, 10);
    assertThat(waits(1, true)).isEqualTo(1000);

    assertThat(waits(1, false)).isBetween(1, 10);
    assertThat(waits(2, true)).isGreaterThan(700);
  }

  private int waits(int link, boolean answered) {
    int waits = 0;
    for (int message = 0; message < 1000; message++) {
      if (answers.isLikely(link)) {
        answers.learn(link, answered);
        waits++;
      }
    }
    return waits;
  }
}
