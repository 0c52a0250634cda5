package org.tactus.rti.hla13;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti.jlc.EncodingHelpers;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.portico.impl.hla13.types.DoubleTime;

class EncodingHelpersTest {
  @Test
  void numbersAreBigEndianAndStringsEndWithAZero() {
    assertThat(
            Stream.of(
                    EncodingHelpers.encodeBoolean(true),
                    EncodingHelpers.encodeByte(255),
                    EncodingHelpers.encodeChar('a'),
                    EncodingHelpers.encodeShort((short) 258),
                    EncodingHelpers.encodeInt(-2),
                    EncodingHelpers.encodeLong(3),
                    EncodingHelpers.encodeFloat(1),
                    EncodingHelpers.encodeDouble(1),
                    EncodingHelpers.encodeString("\u00e9"))
                .map(HexFormat.of()::formatHex))
        .containsExactly(
            "01",
            "ff",
            "0061",
            "0102",
            "fffffffe",
            "0000000000000003",
            "3f800000",
            "3ff0000000000000",
            "c3a900");
  }

  @Test
  void valuesAreReadAtAnOffsetAndStringsWithOrWithoutTheirZero() {
    byte[] bytes = new byte[9];
    new DoubleTime(2.5).encode(bytes, 1);

    assertThat(EncodingHelpers.decodeDouble(bytes, 1)).isEqualTo(2.5);
    assertThat(EncodingHelpers.decodeString(new byte[] {'a', 0, 'b'})).isEqualTo("a");
    assertThat(EncodingHelpers.decodeString(new byte[] {'a', 'b'})).isEqualTo("ab");
  }
}
