package org.tactus.conformance.suite.encoding;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.tactus.conformance.fixture.Basis.UNCLEAR;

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
import java.util.HexFormat;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.tactus.conformance.fixture.Check;
import org.tactus.conformance.fixture.Scenario;

final class EncoderChecks extends Scenario {
  private static final String ONE_AS_FLOAT64 = "3ff0000000000000";
  private EncoderFactory make;

  @BeforeEach
  void theEncoderFactory() throws Exception {
    make = subject().factory().getEncoderFactory();
  }

  private static byte[] hex(String digits) {
    return HexFormat.of().parseHex(digits.replace(" ", ""));
  }

  private static void encodes(String digits, DataElement element) throws EncoderException {
    assertEquals(digits.replace(" ", ""), HexFormat.of().formatHex(element.toByteArray()));
    assertEquals(hex(digits).length, element.getEncodedLength(), "encoded length");
  }

  /**
   * Checks the bytes of one element, and that a blank one of its type takes its value from them.
   */
  private static void codes(String digits, DataElement element, DataElement blank)
      throws Exception {
    encodes(digits, element);
    blank.decode(hex(digits));
    encodes(digits, blank);
  }

  private HLAfixedRecord record(DataElement... fields) {
    HLAfixedRecord record = make.createHLAfixedRecord();
    Stream.of(fields).forEach(record::add);
    return record;
  }

  private HLAoctet octet(int value) {
    return make.createHLAoctet((byte) value);
  }

  private HLAinteger16BE int16(int value) {
    return make.createHLAinteger16BE((short) value);
  }

  private HLAvariableArray<HLAfloat64BE> doubles(int count) {
    HLAvariableArray<HLAfloat64BE> array =
        make.createHLAvariableArray(i -> make.createHLAfloat64BE());
    IntStream.range(0, count).forEach(i -> array.addElement(make.createHLAfloat64BE(1)));
    return array;
  }

  private HLAvariantRecord<HLAoctet> variant(int discriminant, int value) {
    HLAvariantRecord<HLAoctet> variant = make.createHLAvariantRecord(octet(0));
    variant.setVariant(octet(1), int16(value));
    variant.setVariant(octet(2), make.createHLAfloat64BE(value));
    variant.setDiscriminant(octet(discriminant));
    return variant;
  }

  @Check(rules = "E7", clause = "OMT 4.13.5", models = HLA_EVOKED)
  void basicTypesHaveTheirSizeAndByteOrder() throws Exception {
    codes("0102", int16(0x102), make.createHLAinteger16BE());
    codes("0201", make.createHLAinteger16LE((short) 0x102), make.createHLAinteger16LE());
    codes("fffffffe", make.createHLAinteger32BE(-2), make.createHLAinteger32BE());
    codes("feffffff", make.createHLAinteger32LE(-2), make.createHLAinteger32LE());
    codes("0000000100000002", make.createHLAinteger64BE(0x100000002L), make.createHLAinteger64BE());
    codes("0200000001000000", make.createHLAinteger64LE(0x100000002L), make.createHLAinteger64LE());
    codes("3f800000", make.createHLAfloat32BE(1), make.createHLAfloat32BE());
    codes("0000803f", make.createHLAfloat32LE(1), make.createHLAfloat32LE());
    codes(ONE_AS_FLOAT64, make.createHLAfloat64BE(1), make.createHLAfloat64BE());
    codes("000000000000f03f", make.createHLAfloat64LE(1), make.createHLAfloat64LE());
    codes("0102", make.createHLAoctetPairBE((short) 0x102), make.createHLAoctetPairBE());
    codes("0201", make.createHLAoctetPairLE((short) 0x102), make.createHLAoctetPairLE());
    codes("80", make.createHLAbyte((byte) 0x80), make.createHLAbyte());
    codes("41", make.createHLAASCIIchar((byte) 'A'), make.createHLAASCIIchar());
    codes("20ac", make.createHLAunicodeChar((short) 0x20ac), make.createHLAunicodeChar());
  }

  @Check(rules = "E7", clause = "OMT 4.13.5", models = HLA_EVOKED)
  void booleansTakeFourBytesAndStringsAreCounted() throws Exception {
    codes("00000001", make.createHLAboolean(true), make.createHLAboolean());
    encodes("00000000", make.createHLAboolean(false));
    codes("00000003 616263", make.createHLAASCIIstring("abc"), make.createHLAASCIIstring());
    codes(
        "00000003 0061 d83d de00",
        make.createHLAunicodeString("a" + Character.toString(0x1f600)),
        make.createHLAunicodeString());
    codes("00000002 0709", make.createHLAopaqueData(new byte[] {7, 9}), make.createHLAopaqueData());
  }

  @Check(rules = "E1", clause = "OMT 4.13.9", models = HLA_EVOKED)
  void aCompositeAlignsToItsLargestComponent() throws Exception {
    assertEquals(2, int16(0).getOctetBoundary());
    assertEquals(8, record(octet(0), make.createHLAfloat64BE()).getOctetBoundary());
    assertEquals(4, make.createHLAvariableArray(i -> octet(0), octet(1)).getOctetBoundary());
    assertEquals(8, variant(1, 0).getOctetBoundary());
    encodes("01 00 02 00 0003", record(octet(1), record(octet(2), int16(3))));
  }

  @Check(rules = "E1", clause = "OMT 4.13.9", models = HLA_EVOKED)
  void paddingIsZerosEvenInAUsedBuffer() throws Exception {
    byte[] buffer = hex("ffffffff");
    record(octet(1), int16(2)).encode(new ByteWrapper(buffer));
    assertEquals("01000002", HexFormat.of().formatHex(buffer));
  }

  @Check(rules = "E2", clause = "OMT 4.13.9.1", models = HLA_EVOKED)
  void aRecordPadsBeforeEachFieldAndNotAfterTheLast() throws Exception {
    codes(
        "01 00 0002 00000000" + ONE_AS_FLOAT64,
        record(octet(1), int16(2), make.createHLAfloat64BE(1)),
        record(octet(0), int16(0), make.createHLAfloat64BE()));
    encodes(ONE_AS_FLOAT64 + "0002 01", record(make.createHLAfloat64BE(1), int16(2), octet(1)));
  }

  @Check(rules = "E3", clause = "OMT 4.13.9.3", models = HLA_EVOKED)
  void aFixedArrayHasNoCountAndPadsBetweenElements() throws Exception {
    codes(
        "00000000 07 000000 00000001 07 000000 00000002 07",
        make.createHLAfixedArray(i -> record(make.createHLAinteger32BE(i), octet(7)), 3),
        make.createHLAfixedArray(i -> record(make.createHLAinteger32BE(), octet(0)), 3));
  }

  @Check(rules = "E4", clause = "OMT 4.13.9.4", models = HLA_EVOKED)
  void aVariableArrayPadsItsCountToTheElements() throws Exception {
    codes("00000002 00000000" + ONE_AS_FLOAT64 + ONE_AS_FLOAT64, doubles(2), doubles(0));
    encodes(
        "00000003 0001 0002 0003",
        make.createHLAvariableArray(i -> int16(0), int16(1), int16(2), int16(3)));
  }

  @Check(rules = "E5", clause = "OMT 4.13.9.4", basis = UNCLEAR, models = HLA_EVOKED)
  void anEmptyArrayIsWrittenWithoutPaddingAndReadEitherWay() throws Exception {
    codes("00000000", doubles(0), doubles(1));
    HLAvariableArray<HLAfloat64BE> padded = doubles(1);
    padded.decode(hex("00000000 00000000"));
    assertEquals(0, padded.size());
  }

  @Check(rules = "E6", clause = "OMT 4.13.9.2", models = HLA_EVOKED)
  void aVariantPadsToTheLargestOfAllAlternatives() throws Exception {
    codes("01 00000000000000 0005", variant(1, 5), variant(2, 0));
    encodes("03", variant(3, 5));
  }

  @Check(rules = "E16", clause = "API", models = HLA_EVOKED)
  void resizingUsesTheFactoryAndAVariantFollowsItsDiscriminant() throws Exception {
    HLAvariableArray<HLAinteger16BE> array = make.createHLAvariableArray(i -> int16(10 + i));
    array.resize(2);
    encodes("00000002 000a 000b", array);
    array.resize(1);
    assertEquals(1, array.size());
    assertInstanceOf(HLAinteger16BE.class, variant(1, 5).getValue());
    assertInstanceOf(HLAfloat64BE.class, variant(2, 5).getValue());
  }

  @Check(clause = "API", basis = UNCLEAR, models = HLA_EVOKED)
  void cutInputIsADecoderException() throws Exception {
    refuses(DecoderException.class, () -> make.createHLAinteger32BE().decode(hex("0000")));
    refuses(
        DecoderException.class, () -> make.createHLAunicodeString().decode(hex("7fffffff 0061")));
  }
}
