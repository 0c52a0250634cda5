package org.tactus.rti.logicaltime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516e.LogicalTimeFactoryFactory;
import hla.rti1516e.exceptions.CouldNotDecode;
import hla.rti1516e.exceptions.CouldNotEncode;
import hla.rti1516e.exceptions.IllegalTimeArithmetic;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.time.HLAfloat64TimeFactory;
import hla.rti1516e.time.HLAinteger64TimeFactory;
import java.util.HexFormat;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StandardTimeTest {
  private final HLAfloat64TimeFactory floats = new Float64TimeFactory();
  private final HLAinteger64TimeFactory integers = new Integer64TimeFactory();

  @Test
  void eachAxisRunsFromZeroToItsLargestFiniteValue() {
    assertThat(
            List.of(
                floats.makeInitial().getValue(),
                floats.makeFinal().getValue(),
                floats.makeEpsilon().getValue()))
        .containsExactly(0.0, Double.MAX_VALUE, Double.MIN_VALUE);
    assertThat(
            List.of(
                integers.makeInitial().getValue(),
                integers.makeFinal().getValue(),
                integers.makeEpsilon().getValue()))
        .containsExactly(0L, Long.MAX_VALUE, 1L);
    assertThat(floats.makeTime(-0.0)).isEqualByComparingTo(floats.makeInitial());
  }

  @Test
  void arithmeticStaysOnTheAxis() {
    List<ThrowingCallable> beyond =
        List.of(
            () -> floats.makeFinal().add(floats.makeEpsilon()),
            () -> floats.makeInitial().subtract(floats.makeEpsilon()),
            () -> integers.makeFinal().add(integers.makeEpsilon()),
            () -> integers.makeInitial().subtract(integers.makeEpsilon()),
            () -> integers.makeZero().subtract(integers.makeEpsilon()));

    assertThat(beyond)
        .allSatisfy(sum -> assertThatThrownBy(sum).isInstanceOf(IllegalTimeArithmetic.class));
    assertThat(integers.makeTime(2).distance(integers.makeTime(5)).getValue()).isEqualTo(3);
    assertThat(floats.makeTime(2).distance(floats.makeTime(5)).getValue()).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.MIN_VALUE, 0.1, 1, 4096, 1e300})
  void epsilonStepsToTheAdjacentDouble(double value) throws RTIexception {
    assertThat(floats.makeTime(value).add(floats.makeEpsilon()).getValue())
        .isEqualTo(Math.nextUp(value));
    assertThat(floats.makeTime(value).subtract(floats.makeEpsilon()).getValue())
        .isEqualTo(Math.nextDown(value));
    assertThat(floats.makeTime(value).add(floats.makeZero()).getValue()).isEqualTo(value);
  }

  @Test
  void valuesAreEightBigEndianBytes() throws RTIexception {
    byte[] bytes = new byte[17];
    floats.makeTime(1).encode(bytes, 1);
    integers.makeInterval(258).encode(bytes, 9);

    assertThat(HexFormat.of().formatHex(bytes)).isEqualTo("003ff00000000000000000000000000102");
    assertThat(floats.decodeTime(bytes, 1)).isEqualTo(floats.makeTime(1));
    assertThat(integers.decodeInterval(bytes, 9)).isEqualTo(integers.makeInterval(258));
    assertThatThrownBy(() -> integers.decodeTime(bytes, 10)).isInstanceOf(CouldNotDecode.class);
    assertThatThrownBy(() -> floats.makeZero().encode(bytes, 10))
        .isInstanceOf(CouldNotEncode.class);
    assertThatThrownBy(() -> floats.decodeTime(HexFormat.of().parseHex("7ff8000000000000"), 0))
        .isInstanceOf(CouldNotDecode.class);
  }

  @Test
  void theFactoriesAreFoundByNameAndFloatIsTheDefault() {
    assertThat(LogicalTimeFactoryFactory.getLogicalTimeFactory(""))
        .isInstanceOf(Float64TimeFactory.class);
    assertThat(LogicalTimeFactoryFactory.getLogicalTimeFactory("HLAinteger64Time"))
        .isInstanceOf(Integer64TimeFactory.class);
    assertThat(LogicalTimeFactoryFactory.getLogicalTimeFactory("Sundial")).isNull();
  }
}
