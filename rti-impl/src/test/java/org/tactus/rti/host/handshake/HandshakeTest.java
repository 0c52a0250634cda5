package org.tactus.rti.host.handshake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;

class HandshakeTest {
  private static final InetSocketAddress SOURCE =
      new InetSocketAddress(InetAddress.getLoopbackAddress(), 40_000);

  private final Gatekeeper gatekeeper =
      new Gatekeeper(new Gatekeeper.Policy("secret", 30_000, 1500, 10, "/shared"));
  private final Applicant applicant = new Applicant(Version.CURRENT, "secret", 40_000, 0, 9000);

  private ByteBuffer answer(ByteBuffer request) {
    return gatekeeper.answer(request, SOURCE, 0, 0);
  }

  @Test
  void aRepeatedProofGetsTheSameWelcomeUntilTheLinkOpens() throws Exception {
    ByteBuffer hello = applicant.request();
    applicant.accept(answer(hello));
    ByteBuffer welcome = answer(applicant.request());
    assertThat(answer(applicant.request())).isEqualTo(welcome);
    applicant.accept(welcome);
    long key = applicant.terms().key();
    assertThat(applicant.terms()).isEqualTo(new Terms(key, true, 30_000, 1500, "/shared"));

    gatekeeper.redeem(gatekeeper.find(key));
    assertThat(Packet.kindOf(answer(applicant.request()))).isEqualTo(Packet.REFUSAL);
    assertThat(Packet.kindOf(answer(hello))).isEqualTo(Packet.CHALLENGE);
    assertThat(Packet.kindOf(answer(applicant.request()))).isEqualTo(Packet.REFUSAL);
    assertThat(gatekeeper.find(key)).isNull();
  }

  @Test
  void aWelcomeWithChangedTermsIsRefused() throws Exception {
    applicant.accept(answer(applicant.request()));
    ByteBuffer welcome = answer(applicant.request());
    welcome.putLong(Packet.HEADER_LENGTH, ~welcome.getLong(Packet.HEADER_LENGTH));
    assertThatThrownBy(() -> applicant.accept(welcome)).isInstanceOf(ProtocolException.class);
  }

  @Test
  void theHelloOfAnyOtherProtocolStillGetsItsRefusal() {
    byte[] start = HexFormat.of().parseHex("54414354000000010000000000000007000000000003302e30");
    ByteBuffer refusal = answer(ByteBuffer.wrap(Arrays.copyOf(start, 512)));
    assertThat(HexFormat.of().formatHex(refusal.array(), 0, 16))
        .isEqualTo("54414354000000020000000000000007");
    assertThat(Packet.getText(refusal.position(16))).contains("Tactus 0.0 (protocol 0)");
  }

  @Test
  @SuppressWarnings("ByteBufferBackingArray") // Each has an array of its own.
  void damagedDatagramsAdmitNobodyAndAmplifyNothing() throws Exception {
    byte[] hello = applicant.request().array();
    Applicant guesser = new Applicant(Version.CURRENT, "guess", 40_000, 0, 1280);
    ByteBuffer challenge = answer(guesser.request());
    guesser.accept(challenge);
    byte[][] samples = {hello, guesser.request().array(), challenge.array()};
    for (int seed = 0; seed < Integer.getInteger("tactus.seeds", 20_000); seed++) {
      Random random = new Random(seed);
      byte[] bytes = samples[seed % 3].clone();
      for (int i = random.nextInt(4); i >= 0; i--) {
        bytes[random.nextInt(64)] = (byte) (random.nextBoolean() ? random.nextInt() : seed % 8);
      }
      int length = random.nextInt(4) == 0 ? random.nextInt(bytes.length) : bytes.length;
      ByteBuffer answer = answer(ByteBuffer.wrap(bytes, 0, length));
      assertThat(answer == null || answer.limit() <= length).as("seed %d", seed).isTrue();
      try {
        guesser.accept(ByteBuffer.wrap(bytes, 0, length));
      } catch (ProtocolException refused) {
        assertThat(refused.getMessage()).hasSizeLessThan(512);
      }
      assertThat(guesser.terms()).as("seed %d", seed).isNull();
    }
    assertThat(gatekeeper.expectsLink(0, 1)).isFalse();
  }
}
