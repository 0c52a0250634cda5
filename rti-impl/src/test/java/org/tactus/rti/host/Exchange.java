package org.tactus.rti.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.tactus.rti.link.LinkStatus;
import org.tactus.rti.settings.Settings;
import org.tactus.rti.settings.Transport;

/** A {@link RelayHub} behind real links, and the parties on them. */
final class Exchange implements AutoCloseable {
  final RelayHub hub = new RelayHub();
  final ExecutiveServer server;
  private final MemoryExecutive memory;
  private final Transport transport;
  private final List<Party> parties = new ArrayList<>();

  Exchange(Transport transport) throws IOException {
    this(transport, ServerOptions.onLoopback(0, Settings.defaults()));
  }

  Exchange(Transport transport, ServerOptions options) throws IOException {
    this.transport = transport;
    boolean inMemory = transport == Transport.MEMORY;
    memory = inMemory ? new MemoryExecutive(hub::attach) : null;
    server = inMemory ? null : ExecutiveServer.start(options, hub::attach);
  }

  Party connect() throws Exception {
    return connect("");
  }

  Party connect(String settings) throws Exception {
    Party party =
        new Party(
            memory != null
                ? memory.connect()
                : Links.open(
                    Settings.resolve(
                        server.designator() + ";transport=" + transport + ";" + settings)));
    parties.add(party);
    return party;
  }

  LinkStatus status(Party party) {
    return server.submit(unused -> server.links()).join().stream()
        .filter(status -> status.link() == party.number)
        .findFirst()
        .orElseThrow();
  }

  /** Ends a link from the hub's side, and waits until the party knows. */
  void evict(Party party) {
    server.submit(unused -> hub.evict(party.number)).join();
    await(
        () ->
            party.link.poll((buffer, at, length) -> {}, 100) == 0 && party.link.failure() != null);
  }

  String awaitClose(Party party) {
    await(() -> hub.closed.containsKey(party.number));
    return hub.closed.get(party.number);
  }

  static void await(BooleanSupplier done) {
    while (!done.getAsBoolean()) {
      assertThat(Thread.currentThread().isInterrupted()).as("timed out").isFalse();
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
    }
  }

  /** Runs both at once, and waits for both. The first goes on driving its link until the end. */
  static void together(Party sender, Runnable sending, Runnable receiving) {
    CompletableFuture<Void> received =
        CompletableFuture.runAsync(receiving, task -> new Thread(task).start());
    var unused = received.whenComplete((result, error) -> sender.waiter.wake());
    sending.run();
    sender.await(received::isDone);
    received.join();
  }

  @Override
  public void close() {
    parties.forEach(Party::close);
    if (server != null) {
      server.close();
    }
  }
}
