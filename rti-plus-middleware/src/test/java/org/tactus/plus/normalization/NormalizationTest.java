package org.tactus.plus.normalization;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516e.DimensionHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.RangeBounds;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.exceptions.RTIexception;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tactus.plus.fixture.Federation;

class NormalizationTest {
  private static List<Long> points(Normalizer normalizer, double... values) {
    return Arrays.stream(values).mapToObj(normalizer::point).toList();
  }

  @Test
  void eachFunctionMapsItsDomainOntoTheWholeDimension() {
    assertThat(points(Normalizer.linear(-50, 50, 101), -99, -50, 0, 7.9, 50, 99))
        .containsExactly(0L, 0L, 50L, 57L, 100L, 100L);
    assertThat(points(Normalizer.logarithmic(1, 1000, 31), -1, 1, 10, 100, 1000))
        .containsExactly(0L, 0L, 10L, 20L, 30L);
    assertThat(points(Normalizer.hyperbolicTangent(5, 2, 101), -1e9, 3, 5, 7, 1e9))
        .containsExactly(0L, 11L, 50L, 88L, 100L);
    assertThat(Normalizer.linear(0, 1, Long.MAX_VALUE).range(1, 1))
        .isEqualTo(new RangeBounds(Long.MAX_VALUE - 1, Long.MAX_VALUE));
  }

  @Test
  void enumerationsAreSpreadEvenly() {
    EnumeratedNormalizer<String> colours =
        EnumeratedNormalizer.linear(List.of("red", "amber", "green"), 11);
    assertThat(Stream.of("red", "amber", "green").map(colours::point)).containsExactly(0L, 5L, 10L);
    EnumeratedNormalizer<String> sides =
        EnumeratedNormalizer.ofSets(List.of(Set.of("us", "allies"), Set.of("them")), 2);
    assertThat(Stream.of("us", "allies", "them").map(sides::point)).containsExactly(0L, 0L, 1L);
  }

  @Test
  void whatCannotBeMappedIsRefused() {
    assertThatThrownBy(() -> Normalizer.linear(1, 1, 10)).hasMessageContaining("empty");
    assertThatThrownBy(() -> Normalizer.logarithmic(0, 1, 10)).hasMessageContaining("positive");
    assertThatThrownBy(() -> Normalizer.linear(0, 1, 10).point(Double.NaN))
        .hasMessageContaining("NaN");
    assertThatThrownBy(() -> EnumeratedNormalizer.linear(List.of(1, 2, 3), 2))
        .hasMessageContaining("cannot tell 3");
    assertThatThrownBy(() -> EnumeratedNormalizer.linear(List.of(1, 2), 2).point(3))
        .hasMessageContaining("not one of [1, 2]");
  }

  @Test
  void aGridChangesItsRegionOnlyWhenTheViewCrossesACell() throws RTIexception {
    try (Federation federation = new Federation()) {
      RTIambassador rti = federation.joinPlain().rti;
      DimensionHandle east = rti.getDimensionHandle("East");
      Grid grid =
          new Grid(rti, List.of(new Grid.Axis(east, Normalizer.linear(0, 1000, 101), 10)), 30);
      RegionHandle region = grid.regions().iterator().next();
      assertThat(grid.moveTo(250)).isTrue();
      assertThat(grid.moveTo(269)).isFalse();
      assertThat(rti.getRangeBounds(region, east)).isEqualTo(new RangeBounds(20, 30));
      assertThat(grid.moveTo(270)).isTrue();
      assertThat(rti.getRangeBounds(region, east)).isEqualTo(new RangeBounds(20, 40));
      grid.moveTo(5000);
      assertThat(rti.getRangeBounds(region, east)).isEqualTo(new RangeBounds(100, 101));
      assertThatThrownBy(
              () -> new Grid(rti, List.of(new Grid.Axis(east, Normalizer.linear(0, 1, 7), 1)), 1))
          .hasMessageContaining("East has upper bound 101");
    }
  }
}
