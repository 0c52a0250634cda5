package org.tactus.plus.sharedstate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516e.exceptions.CouldNotDecode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.tactus.plus.fixture.PairScenario;
import org.tactus.plus.sharedstate.Message.Answer;
import org.tactus.plus.sharedstate.Message.Batch;
import org.tactus.plus.sharedstate.Message.Claim;
import org.tactus.plus.sharedstate.Message.Discovered;
import org.tactus.plus.sharedstate.Message.Offer;
import org.tactus.plus.sharedstate.Message.Part;
import org.tactus.plus.sharedstate.Message.Probe;
import org.tactus.plus.sharedstate.Message.Progress;
import org.tactus.plus.sharedstate.Message.Push;
import org.tactus.plus.sharedstate.Message.Request;
import org.tactus.plus.sharedstate.Message.Segment;
import org.tactus.plus.sharedstate.Message.Watch;

class ProtocolTest extends PairScenario {
  /** The handles and times in the sample are Tactus's. All else is version 1 of the protocol. */
  private static byte[] sample() throws IOException {
    try (InputStream in = ProtocolTest.class.getResourceAsStream("batch-v1.hex")) {
      return HexFormat.of()
          .parseHex(new String(in.readAllBytes(), StandardCharsets.UTF_8).replaceAll("\\s", ""));
    }
  }

  @Test
  void theKeptSampleOfEveryMessageReadsAndWritesBack() throws Exception {
    Batch batch = new Decoder(federation.joinPlain().rti).decode(sample());
    assertThat(batch.messages().stream().<Class<?>>map(Object::getClass))
        .containsExactly(
            Request.class,
            Answer.class,
            Probe.class,
            Watch.class,
            Push.class,
            Discovered.class,
            Offer.class,
            Claim.class,
            Progress.class);
    assertThat(((Answer) batch.messages().get(1)).outcome())
        .isEqualTo(new Outcome.Failed(ReadFailure.Reason.OWN_FUTURE));
    Segment segment = ((Push) batch.messages().get(4)).segments().get(0);
    assertThat(segment.part()).isEqualTo(Part.MORE);
    assertThat(segment.writes().get(0).value()).containsExactly(1, 2, 3);
    assertThat(segment.writes().get(1).isDeletion()).isTrue();
    assertThat(Encoder.encode(batch)).isEqualTo(sample());
  }

  @Test
  void aBatchThatIsCutShortIsRefused() throws Exception {
    Decoder decoder = new Decoder(federation.joinPlain().rti);
    byte[] whole = sample();
    for (int length = 0; length < whole.length; length++) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> decoder.decode(cut))
          .as("%s bytes", length)
          .isInstanceOf(CouldNotDecode.class);
    }
  }
}
