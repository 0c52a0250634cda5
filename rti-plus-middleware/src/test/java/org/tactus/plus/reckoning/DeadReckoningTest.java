package org.tactus.plus.reckoning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DeadReckoningTest {
  private static Motion falling(double time) {
    return new Motion(
        time,
        new Vector(time, 0, -5 * time * time),
        new Vector(1, 0, -10 * time),
        new Vector(0, 0, -10));
  }

  private static List<Double> updates(Reckoner reckoner) {
    return IntStream.rangeClosed(0, 10)
        .mapToObj(time -> reckoner.update(falling(time)))
        .flatMap(Optional::stream)
        .map(Motion::time)
        .toList();
  }

  @Test
  void firstOrderSendsWhenTheErrorPassesTheThreshold() {
    // The error is 5, 20 and 45 after one, two and three seconds.
    assertThat(updates(new Reckoner(Reckoner.Order.FIRST, 20, 100)))
        .containsExactly(0.0, 3.0, 6.0, 9.0);
  }

  @Test
  void secondOrderFollowsConstantAccelerationAndSendsOnlyHeartbeats() {
    assertThat(updates(new Reckoner(Reckoner.Order.SECOND, 0.001, 4)))
        .containsExactly(0.0, 4.0, 8.0);
  }

  @Test
  void aTrackWorksOffACorrectionEvenlyAndIgnoresOlderUpdates() {
    Track track = new Track(2);
    assertThat(track.positionAt(0)).isEmpty();
    track.receive(new Motion(0, Vector.ZERO, new Vector(1, 0, 0), Vector.ZERO), 0);
    track.receive(new Motion(10, new Vector(10, 4, 0), new Vector(1, 0, 0), Vector.ZERO), 10);
    track.receive(falling(5), 10);
    assertThat(Stream.of(10, 11, 12, 20).map(time -> track.positionAt(time).orElseThrow()))
        .containsExactly(
            new Vector(10, 0, 0), new Vector(11, 2, 0), new Vector(12, 4, 0), new Vector(20, 4, 0));
  }

  @Test
  void aMotionSurvivesEncodingAndBadOnesAreRefused() {
    assertThat(Motion.decode(falling(3).encode())).isEqualTo(falling(3));
    assertThatThrownBy(() -> Motion.decode(new byte[8])).hasMessageContaining("80 bytes");
    assertThatThrownBy(() -> new Vector(Double.NaN, 0, 0)).hasMessageContaining("not finite");
  }
}
