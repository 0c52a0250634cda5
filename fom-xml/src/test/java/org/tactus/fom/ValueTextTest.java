package org.tactus.fom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tactus.fom.Modules.merge;
import static org.tactus.fom.Modules.module;
import static org.tactus.fom.Modules.sample;

import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tactus.fom.model.ObjectModel;
import org.tactus.fom.omt.DataType;
import org.tactus.fom.value.ValueText;

class ValueTextTest {
  private static final String MORE_TYPES =
      """
      <dataTypes>
        <arrayData name='Pair' dataType='HLAinteger16LE' cardinality='2' encoding='HLAfixedArray'/>
        <arrayData name='Rest' dataType='HLAinteger16BE' cardinality='Dynamic' encoding='RPRlengthlessArray'/>
        <arrayData name='CText' dataType='HLAASCIIchar' cardinality='Dynamic' encoding='RPRnullTerminatedArray'/>
        <arrayData name='Sparse' dataType='HLAoctet' cardinality='Dynamic' encoding='Index and value'/>
        <arrayData name='Tokens' dataType='HLAtoken' cardinality='Dynamic' encoding='HLAvariableArray'/>
        <arrayData name='Tree' dataType='Tree' cardinality='Dynamic' encoding='HLAvariableArray'/>
        <simpleData name='Loop' representation='Loop'/>
      </dataTypes>""";

  private static ObjectModel model() throws Exception {
    return merge(sample("harbour.xml"), module("more", MORE_TYPES));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      HLAinteger32BE   | fffffffe | -2
      Unsigned16LE     | feff | 65534
      HLAboolean       | 00000001 | HLAtrue
      Kind             | 09 | 9
      HLAunicodeString | 00000003 00e4 0022 001b | "ä\\"\\u001b"
      HLAopaqueData    | 00000002 cafe | <cafe>
      Pair             | 0100 ffff | [1, -1]
      Fix              | 07 00000000000000 3ff8000000000000 0010 | {Quality: 7, North: 1.5, Depth: 16}
      Track            | 00000002 00000000 0100000000000000 3ff0000000000000 0002 000000000000 0300000000000000 4010000000000000 0005 | [{Quality: 1, North: 1.0, Depth: 2}, {Quality: 3, North: 4.0, Depth: 5}]
      Track            | 00000000 | []
      Cargo            | 02 000000 40200000 | {Kind: Coal, Tonnes: 2.5}
      Cargo            | 04 000000 0300 | {Kind: Boxes, Count: 3}
      Cargo            | 00 | {Kind: Empty}
      Rest             | 0001 0002 | [1, 2]
      CText            | 686900 | "hi"
      Tree             | 00000001 00000000 | [[]]
      HLAinteger32BE   | 0001 | <0001> (not decoded as HLAinteger32BE: it ends early)
      HLAinteger16BE   | 00010000 | <00010000> (not decoded as HLAinteger16BE: 2 bytes are left over)
      Guess            | 01 | <01> (not decoded as Guess: datatype Guess is not defined)
      Sparse           | 01 | <01> (not decoded as Sparse: Sparse has an encoding of its own)
      Tokens           | 7fffffff | <7fffffff> (not decoded as Tokens: it has too many empty parts)
      Loop             | 01 | <01> (not decoded as Loop: datatype Loop is nested more than 64 deep)
      """)
  void aValueIsDecodedOrShownInHexWithTheReason(String type, String hex, String text)
      throws Exception {
    assertThat(new ValueText(model()).of(type, HexFormat.of().parseHex(hex.replace(" ", ""))))
        .isEqualTo(text);
  }

  @Test
  void anyBytesGiveOneLine() throws Exception {
    ObjectModel model = model();
    ValueText values = new ValueText(model);
    Random random = new Random(1);
    for (DataType type : model.tables().dataTypes()) {
      for (int round = 0; round < 100; round++) {
        byte[] bytes = new byte[random.nextInt(24)];
        for (int i = 0; i < bytes.length; i++) {
          bytes[i] = (byte) (random.nextInt(3) == 0 ? random.nextInt(12) - 1 : 0);
        }
        assertThat(values.of(type.name(), bytes))
            .as(type.name() + ValueText.hex(bytes))
            .hasLineCount(1);
      }
    }
  }
}
