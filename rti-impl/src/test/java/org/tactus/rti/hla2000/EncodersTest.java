package org.tactus.rti.hla2000;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import hla.rti1516.jlc.ByteWrapper;
import hla.rti1516.jlc.DataElement;
import hla.rti1516.jlc.EncoderFactory;
import hla.rti1516.jlc.HLAASCIIstring;
import hla.rti1516.jlc.HLAfixedRecord;
import hla.rti1516.jlc.HLAfloat64BE;
import hla.rti1516.jlc.HLAvariableArray;
import java.util.HexFormat;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.portico.impl.hla1516.types.DoubleTime;

class EncodersTest {
  private final EncoderFactory f =
      ServiceLoader.load(EncoderFactory.class).findFirst().orElseThrow();

  private HLAfixedRecord fields(DataElement... elements) {
    HLAfixedRecord fields = f.createHLAfixedRecord();
    Stream.of(elements).forEach(fields::add);
    return fields;
  }

  @Test
  void nestedElementsArePaddedAndComeBack() {
    HLAvariableArray sent = f.createHLAvariableArray();
    sent.addElement(f.createHLAfloat64BE(1));
    byte[] bytes =
        fields(
                f.createHLAoctet((byte) 9),
                sent,
                f.createHLAASCIIstring("a"),
                f.createHLAlogicalTime(new DoubleTime(2)))
            .toByteArray();
    HLAvariableArray received = f.createHLAvariableArray(index -> f.createHLAfloat64BE());
    HLAASCIIstring text = f.createHLAASCIIstring();
    ByteWrapper in = new ByteWrapper(bytes);
    fields(f.createHLAoctet(), received, text, f.createHLAlogicalTime()).decode(in);

    assertThat(HexFormat.of().formatHex(bytes))
        .isEqualTo(
            "0900000000000000"
                + "00000001000000003ff0000000000000"
                + "0000000161000000"
                + "000000084000000000000000");
    assertThat(((HLAfloat64BE) received.get(0)).getValue()).isEqualTo(1);
    assertThat(text.getValue()).isEqualTo("a");
    assertThat(in.getPos()).isEqualTo(bytes.length);
  }

  @Test
  void aFalseCountIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> f.createHLAopaqueData().decode(new ByteWrapper(new byte[] {127, 0, 0, 0})));
  }
}
