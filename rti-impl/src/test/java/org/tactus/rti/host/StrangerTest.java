package org.tactus.rti.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import hla.rti1516e.exceptions.ConnectionFailed;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.tactus.rti.host.handshake.Applicant;
import org.tactus.rti.host.handshake.Packet;
import org.tactus.rti.host.handshake.Version;
import org.tactus.rti.settings.Settings;
import org.tactus.rti.settings.Transport;

/** Who gets a link, and what the others are told. */
class StrangerTest {
  private static final String SECRET = "correct-horse";

  private static Exchange guarded(Transport transport) throws Exception {
    return new Exchange(
        transport, ServerOptions.onLoopback(0, Settings.resolve("token=" + SECRET)));
  }

  private static DatagramSocket socketTo(Exchange exchange) throws IOException {
    DatagramSocket socket = new DatagramSocket(0, InetAddress.getLoopbackAddress());
    socket.connect(exchange.server.address());
    return socket;
  }

  private static ByteBuffer ask(DatagramSocket socket, byte[] request) throws IOException {
    socket.send(new DatagramPacket(request, request.length));
    DatagramPacket answer = new DatagramPacket(new byte[2000], 2000);
    socket.receive(answer);
    return ByteBuffer.wrap(answer.getData(), 0, answer.getLength());
  }

  @Test
  void theExecutiveIsOnLoopbackAndLeavesItOnlyWithAToken() throws Exception {
    try (ExecutiveServer server = ExecutiveServer.startOnFreePort()) {
      assertThat(server.address().getAddress().isLoopbackAddress()).isTrue();
    }
    ServerOptions open = ServerOptions.on(new InetSocketAddress(0), Settings.defaults());
    assertThatThrownBy(() -> ExecutiveServer.start(open)).hasMessageContaining("set a token");
  }

  @ParameterizedTest
  @EnumSource(names = {"IPC", "UDP"})
  void onlyTheRightTokenOpensALink(Transport transport) throws Exception {
    try (Exchange exchange = guarded(transport)) {
      assertThatThrownBy(() -> exchange.connect("token=wrong"))
          .isInstanceOf(ConnectionFailed.class)
          .hasMessageContaining("the token is wrong");
      assertThatThrownBy(exchange::connect).hasMessageContaining("asks for a token");
      assertThat(exchange.connect("token=" + SECRET).number).isEqualTo(1);
    }
  }

  @Test
  void aFederateWithATokenRefusesAnExecutiveWithout() throws Exception {
    try (Exchange exchange = new Exchange(Transport.AUTO)) {
      assertThatThrownBy(() -> exchange.connect("token=" + SECRET))
          .hasMessageContaining("does not know this federate's token");
    }
  }

  @Test
  void aRecordedHandshakeHoldsNoTokenAndOpensNoLink() throws Exception {
    List<byte[]> recorded = new CopyOnWriteArrayList<>();
    try (Exchange exchange = guarded(Transport.UDP);
        Relay relay = new Relay(exchange.server.address());
        DatagramSocket socket = socketTo(exchange)) {
      relay.inbound =
          bytes -> {
            recorded.add(bytes);
            return bytes;
          };
      Party party = exchange.connect(relay.designator() + ";token=" + SECRET);
      party.close();
      exchange.awaitClose(party);
      Exchange.await(
          () -> recorded.stream().anyMatch(b -> Packet.kindOf(ByteBuffer.wrap(b)) == Packet.BYE));

      assertThat(recorded)
          .noneMatch(bytes -> new String(bytes, StandardCharsets.ISO_8859_1).contains(SECRET));
      assertThat(Packet.kindOf(ask(socket, first(recorded, Packet.HELLO))))
          .isEqualTo(Packet.CHALLENGE);
      assertThat(Packet.kindOf(ask(socket, first(recorded, Packet.PROOF))))
          .isEqualTo(Packet.REFUSAL);
      assertThat(exchange.hub.peers).hasSize(1);
    }
  }

  private static byte[] first(List<byte[]> datagrams, Packet kind) {
    return datagrams.stream()
        .filter(bytes -> Packet.kindOf(ByteBuffer.wrap(bytes)) == kind)
        .findFirst()
        .orElseThrow();
  }

  @Test
  void anotherVersionIsToldBothVersions() throws Exception {
    try (Exchange exchange = new Exchange(Transport.AUTO);
        DatagramSocket socket = socketTo(exchange)) {
      Applicant future = new Applicant(new Version(99, "9.9.9"), null, 0, 0, 1280);
      ByteBuffer answer = ask(socket, future.request().array());
      assertThatThrownBy(() -> future.accept(answer))
          .hasMessageContainingAll("Tactus 9.9.9 (protocol 99)", Version.CURRENT.toString());
    }
  }

  @Test
  void sharedMemoryIsForItsUserOnly() throws Exception {
    assumeTrue(FileSystems.getDefault().supportedFileAttributeViews().contains("posix"));
    try (Exchange exchange = new Exchange(Transport.AUTO);
        DatagramSocket socket = socketTo(exchange)) {
      Applicant local = new Applicant(Version.CURRENT, null, socket.getLocalPort(), 0, 1280);
      local.accept(ask(socket, local.request().array()));
      Path directory = Path.of(local.terms().directory());
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(directory)))
          .isEqualTo("rwx------");
      exchange.server.close();
      assertThat(directory).doesNotExist();
    }
  }

  @Test
  void aConnectionPastTheLimitIsRefusedUntilOneEnds() throws Exception {
    ServerOptions two = ServerOptions.onLoopback(0, Settings.defaults()).withMaxLinks(2);
    try (Exchange exchange = new Exchange(Transport.AUTO, two)) {
      Party first = exchange.connect();
      exchange.connect();
      assertThatThrownBy(exchange::connect).hasMessageContaining("limit of 2 connections");
      first.close();
      exchange.awaitClose(first);
      assertThat(exchange.connect().number).isEqualTo(3);
    }
  }

  @ParameterizedTest
  @CsvSource({"address=127.0.0.1,start one there", "transport=auto,another program"})
  void aPortThatDoesNotAnswerIsNamed(String settings, String cure) throws Exception {
    try (DatagramSocket mute = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
      String designator = settings + ";connectTimeout=0.5;port=" + mute.getLocalPort();
      assertThatThrownBy(() -> Links.open(Settings.resolve(designator)))
          .isInstanceOf(ConnectionFailed.class)
          .hasMessageContainingAll("127.0.0.1:" + mute.getLocalPort(), cure);
    }
  }
}
