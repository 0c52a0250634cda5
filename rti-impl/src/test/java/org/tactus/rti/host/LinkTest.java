package org.tactus.rti.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Locale;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.agrona.concurrent.UnsafeBuffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tactus.rti.link.Link;
import org.tactus.rti.link.LinkStatus;
import org.tactus.rti.link.Waiter;
import org.tactus.rti.settings.Transport;

/** What every kind of link promises. */
class LinkTest {
  @ParameterizedTest
  @EnumSource(names = {"MEMORY", "IPC", "UDP"})
  void messagesOfAnyLengthArriveOnceAndInOrder(Transport transport) throws Exception {
    try (Exchange exchange = new Exchange(transport)) {
      Party from = exchange.connect();
      Party to = exchange.connect();
      Random random = new Random(1);
      Exchange.together(
          from,
          () -> {
            for (int i = 0; i < 20_000; i++) {
              from.send(to.number, Party.SHORTEST + random.nextInt(i % 500 == 0 ? 400_000 : 300));
            }
          },
          () -> to.receive(20_000));
      assertThat(to.received).isEqualTo(20_000);
      assertThat(exchange.hub.peers.get(to.number).transport())
          .isEqualTo(transport.name().toLowerCase(Locale.ROOT));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"MEMORY", "IPC", "UDP"})
  void sleepersAreWokenByEachMessage(Transport transport) throws Exception {
    try (Exchange exchange = new Exchange(transport)) {
      Party ping = exchange.connect();
      Party pong = exchange.connect();
      Random random = new Random(2);
      Exchange.together(
          ping,
          () -> {
            for (int i = 1; i <= 300; i++) {
              // Around the moment at which the others stop yielding and fall asleep.
              long untilNs = System.nanoTime() + random.nextInt(600_000);
              while (System.nanoTime() < untilNs) {
                Thread.onSpinWait();
              }
              ping.send(pong.number, Party.SHORTEST);
              ping.receive(i);
            }
          },
          () -> {
            for (int i = 1; i <= 300; i++) {
              pong.receive(i);
              pong.send(ping.number, Party.SHORTEST);
              pong.link.flush();
            }
          });
      assertThat(ping.received).isEqualTo(300);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"MEMORY", "IPC"})
  void anotherThreadCanEndAWait(Transport transport) throws Exception {
    try (Exchange exchange = new Exchange(transport)) {
      Party party = exchange.connect();
      party.poll();
      Thread[] sleepers = new Thread[3];
      Waiter[] waiters = new Waiter[sleepers.length];
      for (int i = 0; i < sleepers.length; i++) {
        Waiter waiter = party.link.newWaiter();
        waiters[i] = waiter;
        sleepers[i] =
            new Thread(
                () -> {
                  for (int round = 0; round < 50; round++) {
                    waiter.idle(TimeUnit.MINUTES.toNanos(10));
                  }
                });
        sleepers[i].start();
      }
      for (int i = 0; i < sleepers.length; i++) {
        while (sleepers[i].isAlive()) {
          waiters[i].wake();
          sleepers[i].join(1);
        }
      }
      assertThat(sleepers).noneMatch(Thread::isAlive);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"MEMORY", "IPC", "UDP"})
  void closingSendsWhatIsHeldAndThenTellsTheHub(Transport transport) throws Exception {
    try (Exchange exchange = new Exchange(transport)) {
      Party from = exchange.connect();
      Party to = exchange.connect();
      from.send(to.number, 100_000);
      from.send(to.number, 10);
      from.close();
      to.receive(2);
      assertThat(exchange.awaitClose(from)).isEqualTo("it disconnected");
      assertThat(from.offer(to.number, 10)).isFalse();
      assertThat(from.poll()).isZero();
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"MEMORY", "IPC", "UDP"})
  void aLinkThatTheHubEndsGetsItsLastMessagesAndTheReason(Transport transport) throws Exception {
    try (Exchange exchange = new Exchange(transport)) {
      Party party = exchange.connect();
      party.send(party.number, 10);
      party.send(0, 10);
      assertThat(party.awaitFailure()).contains("it addressed nobody");
      assertThat(party.received).isEqualTo(1);
      assertThat(exchange.awaitClose(party)).isEqualTo("it addressed nobody");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"IPC", "UDP"})
  void aStalledReaderHoldsBackItsSenderAloneAndLosesNothing(Transport transport) throws Exception {
    try (Exchange exchange = new Exchange(transport);
        LogCapture log = new LogCapture()) {
      Party from = exchange.connect();
      Party stalled = exchange.connect();
      Party bystander = exchange.connect();
      Exchange.await(
          () -> {
            while (from.offer(stalled.number, 1000)) {
              assertThat(from.sent).isLessThan(5000);
            }
            stalled.link.keepAlive();
            return log.contains("party 2 has stalled") && log.contains("holds back party 1");
          });
      assertThat(exchange.status(from).heldBackBy()).isEqualTo(stalled.number);
      assertThat(exchange.status(stalled).backlogBytes()).isBetween(1L << 19, 1L << 21);

      bystander.send(bystander.number, 10);
      bystander.receive(1);

      int sent = from.sent;
      Exchange.together(from, () -> {}, () -> stalled.receive(sent));
      assertThat(exchange.status(from).heldBackBy()).isZero();
    }
  }

  @Test
  void bestEffortMessagesToAStalledReaderAreShedAndCounted() throws Exception {
    try (Exchange exchange = new Exchange(Transport.IPC)) {
      Party from = exchange.connect();
      Party stalled = exchange.connect();
      for (int i = 0; i < 10_000; i++) {
        from.send(-stalled.number, 1000);
      }
      Exchange.await(() -> from.poll() >= 0 && exchange.status(from).messagesIn() == 10_000);
      LinkStatus status = exchange.status(stalled);
      assertThat(status.shedMessages()).isGreaterThan(8000);
      stalled.gapsAllowed = true;
      stalled.receive(10_000 - (int) status.shedMessages());
      assertThat(stalled.poll()).isZero();
    }
  }

  @Test
  void aSenderIsReleasedWhenTheStalledReaderLeaves() throws Exception {
    try (Exchange exchange = new Exchange(Transport.MEMORY)) {
      Party from = exchange.connect();
      Party stalled = exchange.connect();
      while (from.offer(stalled.number, 1000)) {
        assertThat(from.sent).isLessThan(5000);
      }
      stalled.close();
      from.send(stalled.number, 1000);
      assertThat(exchange.awaitClose(stalled)).isEqualTo("it disconnected");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"IPC", "UDP"})
  void anExecutiveThatStopsSaysSo(Transport transport) throws Exception {
    try (Exchange exchange = new Exchange(transport)) {
      Party party = exchange.connect();
      exchange.server.close();
      assertThat(party.awaitFailure()).contains("shutting down");
      assertThat(exchange.server.submit(hub -> 1)).isCompletedExceptionally();
    }
  }

  @Test
  void aMessagePastTheLimitIsRefusedUnread() throws Exception {
    try (Exchange exchange = new Exchange(Transport.MEMORY)) {
      Link link = exchange.connect().link;
      assertThatThrownBy(
              () -> link.offer(new UnsafeBuffer(new byte[1]), 0, Link.MAX_MESSAGE_LENGTH + 1))
          .hasMessageContaining("limit of " + Link.MAX_MESSAGE_LENGTH);
      assertThat(link.failure()).isNull();
    }
  }

  @Test
  void autoMovesToSharedMemoryOnOneHost() throws Exception {
    try (Exchange exchange = new Exchange(Transport.AUTO)) {
      assertThat(exchange.hub.peers.get(exchange.connect().number).transport()).isEqualTo("ipc");
    }
  }
}
