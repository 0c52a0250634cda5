package org.tactus.rti.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516e.exceptions.ConnectionFailed;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tactus.rti.host.Relay.Faults;
import org.tactus.rti.host.handshake.Packet;
import org.tactus.rti.settings.Transport;

/** Links through a relay, which makes the executive and the federate look remote to each other. */
class BadNetworkTest {
  private Exchange exchange;
  private Relay relay;

  @BeforeEach
  void start() throws Exception {
    exchange = new Exchange(Transport.AUTO);
    relay = new Relay(exchange.server.address());
  }

  @AfterEach
  void stop() {
    relay.faults = Faults.NONE;
    exchange.close();
    relay.close();
  }

  private static void echo(Party party, int count, int length) {
    int total = party.sent + count;
    while (party.sent < total) {
      party.send(party.number, length);
    }
    party.receive(total);
  }

  @Test
  void lossRepetitionAndReorderingChangeNothing() throws Exception {
    AtomicInteger longest = new AtomicInteger();
    relay.inbound =
        bytes -> {
          longest.accumulateAndGet(bytes.length, Math::max);
          return bytes;
        };
    relay.faults = new Faults(0.05, 0.05, 1, 3);
    Party party = exchange.connect(relay.designator());
    echo(party, 40_000, 100);
    assertThat(party.received).isEqualTo(40_000);
    assertThat(longest.get() + 48).as("the longest IPv6 packet").isEqualTo(1280);
  }

  @Test
  void aLinkOutlivesTheChangeOfItsPortByANat() throws Exception {
    Party party = exchange.connect(relay.designator());
    echo(party, 10, 10);
    relay.forgetPorts();
    echo(party, 10, 10);
    assertThat(party.received).isEqualTo(20);
  }

  @Test
  void bothEndsGiveUpAfterTheFederatesTimeout() throws Exception {
    Party party = exchange.connect(relay.designator() + ";timeout=1");
    relay.faults = Faults.OUTAGE;
    assertThat(party.awaitFailure()).contains("lost the executive", "timeout of 1.0 s");
    assertThat(exchange.awaitClose(party)).contains("timeout of 1.0 s");
  }

  @Test
  void aFederateThatWasAwayPastTheTimeoutHearsThatItIsOut() throws Exception {
    Party party = exchange.connect(relay.designator() + ";timeout=1");
    exchange.awaitClose(party);
    assertThat(party.awaitFailure()).contains("has ended the link");
  }

  @Test
  void sharedMemoryIsRefusedForARemoteExecutive() {
    assertThatThrownBy(() -> exchange.connect(relay.designator() + ";transport=ipc"))
        .isInstanceOf(ConnectionFailed.class)
        .hasMessageContaining("transport=ipc needs an executive on this host");
  }

  @Test
  void damagedFramesCostOnlyTheirSendersLink() throws Exception {
    Party bystander = exchange.connect("transport=udp");
    for (int seed = 0; seed < Integer.getInteger("tactus.seeds", 10); seed++) {
      relay.inbound = bytes -> bytes;
      Party victim = exchange.connect(relay.designator() + ";timeout=0.5");
      Random random = new Random(seed);
      AtomicInteger damaged = new AtomicInteger();
      relay.inbound =
          bytes -> {
            int room = Math.min(bytes.length - Packet.HEADER_LENGTH, 48);
            if (room > 0) {
              bytes[Packet.HEADER_LENGTH + random.nextInt(room)] = (byte) random.nextInt();
            }
            damaged.incrementAndGet();
            return bytes;
          };
      Exchange.await(
          () -> {
            victim.offer(Integer.MAX_VALUE, 20_000);
            victim.link.poll((buffer, offset, length) -> {}, 100);
            return damaged.get() > 200 || victim.link.failure() != null;
          });
      echo(bystander, 500, 1000);
      assertThat(bystander.link.failure()).as("seed %d", seed).isNull();
      exchange.evict(victim);
    }
  }
}
