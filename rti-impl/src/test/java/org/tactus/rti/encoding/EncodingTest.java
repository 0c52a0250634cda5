package org.tactus.rti.encoding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import hla.rti1516e.OrderType;
import hla.rti1516e.encoding.ByteWrapper;
import hla.rti1516e.encoding.DataElement;
import hla.rti1516e.encoding.DecoderException;
import hla.rti1516e.encoding.EncoderException;
import hla.rti1516e.encoding.EncoderFactory;
import hla.rti1516e.encoding.HLAfixedRecord;
import hla.rti1516e.encoding.HLAfloat64BE;
import hla.rti1516e.encoding.HLAinteger16BE;
import hla.rti1516e.encoding.HLAoctet;
import hla.rti1516e.encoding.HLAvariableArray;
import hla.rti1516e.encoding.HLAvariantRecord;
import hla.rti1516e.exceptions.CouldNotDecode;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EncodingTest {
  private final EncoderFactory f = new StandardEncoderFactory();

  private HLAfixedRecord recordOf(DataElement... fields) {
    HLAfixedRecord fixed = f.createHLAfixedRecord();
    Stream.of(fields).forEach(fixed::add);
    return fixed;
  }

  private static String hex(DataElement element) {
    return HexFormat.of().formatHex(element.toByteArray());
  }

  private static byte[] bytes(String hex) {
    return HexFormat.of().parseHex(hex);
  }

  @Test
  void basicTypesHaveTheirSizeAndByteOrder() {
    assertThat(
            Stream.of(
                    f.createHLAinteger16BE((short) 0x102),
                    f.createHLAinteger16LE((short) 0x102),
                    f.createHLAoctetPairBE((short) -2),
                    f.createHLAoctetPairLE((short) -2),
                    f.createHLAinteger32BE(-2),
                    f.createHLAinteger32LE(-2),
                    f.createHLAinteger64BE(3),
                    f.createHLAinteger64LE(3),
                    f.createHLAfloat32BE(1),
                    f.createHLAfloat32LE(1),
                    f.createHLAfloat64BE(1),
                    f.createHLAfloat64LE(1),
                    f.createHLAunicodeChar((short) 'a'),
                    f.createHLAASCIIchar((byte) 'a'),
                    f.createHLAbyte((byte) -1))
                .map(EncodingTest::hex))
        .containsExactly(
            "0102",
            "0201",
            "fffe",
            "feff",
            "fffffffe",
            "feffffff",
            "0000000000000003",
            "0300000000000000",
            "3f800000",
            "0000803f",
            "3ff0000000000000",
            "000000000000f03f",
            "0061",
            "61",
            "ff");
  }

  @Test
  void booleansAreFourBytesAndStringsAreCounted() {
    assertThat(hex(f.createHLAboolean(true))).isEqualTo("00000001");
    assertThat(hex(f.createHLAASCIIstring("abc"))).isEqualTo("00000003616263");
    assertThat(hex(f.createHLAunicodeString("abc"))).isEqualTo("00000003006100620063");
    assertThat(hex(f.createHLAopaqueData(new byte[] {7}))).isEqualTo("0000000107");
  }

  @Test
  void aRecordPadsBeforeEachFieldAndNeverAfterTheLast() {
    assertThat(
            hex(
                recordOf(
                    f.createHLAoctet((byte) 1),
                    f.createHLAinteger16BE((short) 2),
                    f.createHLAfloat64BE(1))))
        .isEqualTo("01000002000000003ff0000000000000");
    assertThat(
            recordOf(f.createHLAfloat64BE(), f.createHLAinteger16BE(), f.createHLAoctet())
                .toByteArray())
        .hasSize(11);
  }

  @Test
  void aFixedArrayHasNoCountAndPadsBetweenElements() {
    assertThat(
            f.createHLAfixedArray(i -> recordOf(f.createHLAinteger32BE(), f.createHLAoctet()), 3)
                .toByteArray())
        .hasSize(21);
  }

  @Test
  void aVariableArrayPadsItsCountToTheElements() {
    HLAvariableArray<HLAfloat64BE> wide = f.createHLAvariableArray(i -> f.createHLAfloat64BE(i));
    HLAvariableArray<HLAinteger16BE> narrow =
        f.createHLAvariableArray(i -> f.createHLAinteger16BE());
    wide.resize(2);
    narrow.resize(3);

    assertThat(wide.toByteArray()).hasSize(24);
    assertThat(wide.get(1).getValue()).isEqualTo(1);
    assertThat(narrow.toByteArray()).hasSize(10);
  }

  @Test
  void anEmptyArrayIsItsCountButKeepsTheBoundaryOfItsElements() throws DecoderException {
    HLAvariableArray<HLAfloat64BE> array = f.createHLAvariableArray(i -> f.createHLAfloat64BE());

    assertThat(hex(array)).isEqualTo("00000000");
    assertThat(recordOf(f.createHLAoctet(), array).toByteArray()).hasSize(12);
    array.resize(1);
    array.decode(new byte[8]);
    assertThat(array.size()).isZero();
  }

  @Test
  void aVariantPadsToItsLargestAlternative() {
    HLAvariantRecord<HLAoctet> variant = f.createHLAvariantRecord(f.createHLAoctet((byte) 1));
    variant.setVariant(f.createHLAoctet((byte) 1), f.createHLAinteger16BE((short) 5));
    variant.setVariant(f.createHLAoctet((byte) 2), f.createHLAfloat64BE());

    assertThat(hex(variant)).isEqualTo("01000000000000000005");
    assertThat(variant.getValue()).isEqualTo(f.createHLAinteger16BE((short) 5));
    variant.setDiscriminant(f.createHLAoctet((byte) 3));
    assertThat(hex(variant)).isEqualTo("03");
    assertThat(variant.getValue()).isNull();
  }

  @Test
  void paddingIsZeroedInAUsedBuffer() {
    ByteWrapper used = new ByteWrapper(bytes("ffffffffffffffff"));
    recordOf(f.createHLAoctet(), f.createHLAinteger32BE()).encode(used);

    assertThat(used.array()).containsOnly(0);
  }

  private HLAfixedRecord tree() {
    return recordOf(f.createHLAfloat64BE(), f.createHLAvariableArray(i -> tree()));
  }

  @Test
  void aTypeMayContainAnArrayOfItself() throws DecoderException {
    HLAfixedRecord sent = tree();
    ((HLAvariableArray<?>) sent.get(1)).resize(2);
    HLAfixedRecord received = tree();
    received.decode(sent.toByteArray());

    assertThat((Object) received).isEqualTo(sent);
  }

  @Test
  void bytesNestedWithoutEndAreRefused() {
    byte[] nested = bytes("00000000000000000000000100000000".repeat(100_000));

    assertThatExceptionOfType(DecoderException.class)
        .isThrownBy(() -> tree().decode(nested))
        .withMessageContaining("nested");
  }

  @Test
  void aFalseCountIsRefusedBeforeAnythingIsMade() {
    HLAvariableArray<HLAoctet> array = f.createHLAvariableArray(i -> f.createHLAoctet());
    for (DataElement counted :
        List.of(
            array, f.createHLAASCIIstring(), f.createHLAunicodeString(), f.createHLAopaqueData())) {
      assertThatExceptionOfType(DecoderException.class)
          .isThrownBy(() -> counted.decode(bytes("7fffffff00")))
          .withMessageContaining("claims 2147483647 elements");
      assertThatExceptionOfType(DecoderException.class)
          .isThrownBy(() -> counted.decode(bytes("ffffffff")));
    }
    assertThat(array.size()).isZero();
  }

  @Test
  void whatDoesNotFitNamesItsType() {
    assertThatExceptionOfType(DecoderException.class)
        .isThrownBy(() -> f.createHLAinteger32BE().decode(new byte[3]))
        .withMessageContaining("HLAinteger32BE");
    assertThatExceptionOfType(DecoderException.class)
        .isThrownBy(() -> f.createHLAboolean().decode(bytes("00000002")));
    assertThatExceptionOfType(EncoderException.class)
        .isThrownBy(() -> f.createHLAfloat64LE().encode(new ByteWrapper(7)))
        .withMessageContaining("HLAfloat64LE");
    assertThatExceptionOfType(EncoderException.class)
        .isThrownBy(() -> f.createHLAASCIIstring("5 \u20ac").toByteArray())
        .withMessageContaining("U+20AC");
  }

  @Test
  void aWrapperAlignsFromItsStartAndSlicesWithoutMoving() {
    ByteWrapper wrapper = new ByteWrapper(bytes("0000ff0102030405060708"), 2, 6);

    assertThat(wrapper.get()).isEqualTo(255);
    wrapper.align(4);
    assertThat(wrapper.getPos()).isEqualTo(6);
    assertThat(wrapper.slice().getInt()).isEqualTo(0x04050607);
    assertThatExceptionOfType(ArrayIndexOutOfBoundsException.class)
        .isThrownBy(() -> wrapper.slice(3));
    assertThatExceptionOfType(ArrayIndexOutOfBoundsException.class).isThrownBy(wrapper::getInt);
    assertThat(wrapper.remaining()).isEqualTo(2);
  }

  @Test
  void anOrderTypeIsOneByte() throws CouldNotDecode {
    byte[] orders = new byte[2];
    OrderType.RECEIVE.encode(orders, 0);
    OrderType.TIMESTAMP.encode(orders, 1);

    assertThat(orders).containsExactly(1, 2);
    assertThat(OrderType.decode(orders, 1)).isEqualTo(OrderType.TIMESTAMP);
  }
}
