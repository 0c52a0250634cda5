package org.tactus.plus.pacing;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.exceptions.RTIexception;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.tactus.plus.fixture.Federation;
import org.tactus.plus.fixture.Member;

class PacerTest {
  private static final long SECOND = 1_000_000_000;
  private final AtomicLong clockNs = new AtomicLong();
  private final Pacer pacer = new Pacer(10, clockNs::get);

  @Test
  void timeFollowsTheClockThroughPausesAndChangesOfScale() {
    pacer.startAt(100);
    clockNs.addAndGet(SECOND);
    pacer.setScale(2);
    assertThat(pacer.now()).isEqualTo(110);
    clockNs.addAndGet(SECOND);
    pacer.pause();
    clockNs.addAndGet(60 * SECOND);
    assertThat(pacer.now()).isEqualTo(112);
    pacer.resume();
    clockNs.addAndGet(SECOND);
    assertThat(pacer.now()).isEqualTo(114);
  }

  @Test
  void lagIsReportedAndDoesNotAddUp() throws InterruptedException {
    pacer.await(0);
    clockNs.addAndGet(SECOND);
    pacer.await(5);
    assertThat(pacer.lag()).hasMillis(500);
    pacer.await(10);
    assertThat(pacer.lag()).isZero();
    assertThat(pacer.greatestLag()).hasMillis(500);
  }

  @Test
  void aGrantIsHeldUntilItIsDue() throws RTIexception {
    try (Federation federation = new Federation()) {
      Member member = federation.join((rti, self) -> pacer.wrap(rti), CallbackModel.HLA_IMMEDIATE);
      pacer.startAt(0);
      member.request(20);
      member.await(PacerTest::aThreadIsHeld);
      assertThat(member.heard("grant")).isEmpty();
      pacer.startAt(20);
      member.awaitLine("grant@20");
    }
  }

  private static boolean aThreadIsHeld() {
    return Thread.getAllStackTraces().values().stream()
        .flatMap(Arrays::stream)
        .anyMatch(frame -> frame.getMethodName().equals("timedWait"));
  }
}
