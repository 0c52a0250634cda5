package org.tactus.rti.handle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.exceptions.CouldNotDecode;
import hla.rti1516e.exceptions.RTIexception;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.commons.lang3.SerializationUtils;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class HandlesTest {
  @Test
  void aHandleIsCountedAndDecodesOnlyAsItsOwnKind() throws RTIexception {
    byte[] bytes = new byte[13];
    new AttributeId(258).encode(bytes, 1);

    assertThat(HexFormat.of().formatHex(bytes)).isEqualTo("00000000080000000300000102");
    assertThat(HandleFactories.ATTRIBUTE.decode(bytes, 1)).isEqualTo(new AttributeId(258));
    assertThatThrownBy(() -> HandleFactories.PARAMETER.decode(bytes, 1))
        .isInstanceOf(CouldNotDecode.class)
        .hasMessageContaining("a parameter");
    assertThatThrownBy(() -> HandleFactories.ATTRIBUTE.decode(bytes, 2))
        .isInstanceOf(CouldNotDecode.class);
    assertThatThrownBy(() -> HandleFactories.ATTRIBUTE.decode(bytes, -1))
        .isInstanceOf(CouldNotDecode.class);
  }

  @Test
  void anInstanceHandleKeepsAllItsBits() throws RTIexception {
    InstanceId instance = new InstanceId(Long.MAX_VALUE - 1);
    byte[] bytes = new byte[instance.encodedLength()];
    instance.encode(bytes, 0);

    assertThat(HandleFactories.INSTANCE.decode(bytes, 0)).isEqualTo(instance);
  }

  @Test
  @SuppressWarnings({"rawtypes", "unchecked"}) // Raw types are how a federate gets this wrong.
  void collectionsRefuseWrongTypesAndNullsAndStayUnchanged() {
    Set set = new AttributeSet();
    Map map = new AttributeValues();
    List list = new AttributeRegionList();
    List<ThrowingCallable> wrong =
        List.of(
            () -> set.add(new ParameterId(1)),
            () -> set.remove("x"),
            () -> set.addAll(List.of(new AttributeId(1), "x")),
            () -> map.put(new ParameterId(1), new byte[0]),
            () -> map.put(new AttributeId(1), null),
            () -> list.add(null));

    assertThat(wrong).allSatisfy(call -> assertThatIllegalArgumentException().isThrownBy(call));
    assertThat(set.size() + map.size() + list.size()).isZero();
  }

  @Test
  void aCloneOrASerializedCopyIsIndependent() {
    AttributeSet set = new AttributeSet();
    set.add(new AttributeId(1));
    AttributeValues map = new AttributeValues();
    map.put(new AttributeId(1), new byte[] {7});
    List<AttributeSet> sets = List.of(set.clone(), SerializationUtils.roundtrip(set));
    List<AttributeValues> maps = List.of(map.clone(), SerializationUtils.roundtrip(map));
    set.clear();
    map.clear();

    assertThat(sets).allSatisfy(copy -> assertThat(copy).containsExactly(new AttributeId(1)));
    assertThat(maps)
        .allSatisfy(
            copy -> assertThat(copy.getValueReference(new AttributeId(1)).get()).isEqualTo(7));
  }

  /** The sizes cross the point at which the map starts to keep an index. */
  @Test
  void aValueMapBehavesAsAHashMap() {
    for (int seed = 0; seed < 50; seed++) {
      Random random = new Random(seed);
      AttributeValues map = new AttributeValues(random.nextInt(4));
      Map<AttributeHandle, byte[]> model = new HashMap<>();
      for (int step = 0; step < 200; step++) {
        AttributeId key = new AttributeId(random.nextInt(40));
        byte[] value = new byte[1];
        switch (random.nextInt(20)) {
          case 0 -> {
            Predicate<AttributeHandle> doomed =
                handle -> ((AttributeId) handle).id() % 9 == key.id() % 9;
            map.keySet().removeIf(doomed);
            model.keySet().removeIf(doomed);
          }
          case 1 -> {
            map.replaceAll((handle, old) -> value);
            model.replaceAll((handle, old) -> value);
          }
          case 2, 3, 4, 5 ->
              assertThat(map.remove(key)).as("seed %d", seed).isSameAs(model.remove(key));
          default ->
              assertThat(map.put(key, value)).as("seed %d", seed).isSameAs(model.put(key, value));
        }
        assertThat(model.equals(map) && map.equals(model)).as("seed %d", seed).isTrue();
      }
    }
  }
}
