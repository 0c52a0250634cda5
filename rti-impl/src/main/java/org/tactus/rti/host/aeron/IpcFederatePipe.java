package org.tactus.rti.host.aeron;

import io.aeron.Aeron;
import io.aeron.CommonContext;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.agrona.CloseHelper;
import org.agrona.DirectBuffer;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.host.handshake.Terms;
import org.tactus.rti.host.stream.Deframer;
import org.tactus.rti.host.stream.FederatePipe;
import org.tactus.rti.link.Waiter;

/**
 * A federate's end of a pipe over Aeron IPC. It is a client of the executive's driver, and once
 * connected needs no upkeep: a stopped federate loses nothing.
 */
public final class IpcFederatePipe implements FederatePipe {
  private static final int BATCH_LENGTH = 16 << 10;
  private static final long CHECK_NS = TimeUnit.MILLISECONDS.toNanos(100);
  private static final long SETUP_STEP_NS = TimeUnit.MICROSECONDS.toNanos(500);

  private final SocketChannel socket;
  private final Doorbell doorbell;
  private final Aeron client;
  private final AeronStream stream;
  private final SleepFlag executiveFlag;
  private final Bell bell;
  private long lastCheckNs = System.nanoTime();

  private IpcFederatePipe(
      SocketChannel socket, Doorbell doorbell, Aeron client, long key, long deadlineNs)
      throws IOException {
    this.socket = socket;
    this.doorbell = doorbell;
    this.client = client;
    socket.write(new IpcSetup.Request(key, client.clientId()).bytes());
    ByteBuffer answer = ByteBuffer.allocate(IpcSetup.Reply.LENGTH);
    while (socket.read(answer) >= 0 && answer.hasRemaining()) {
      pause(deadlineNs);
    }
    if (answer.hasRemaining()) {
      throw new IOException("the executive could not set up shared memory; see its log");
    }
    IpcSetup.Reply reply = IpcSetup.Reply.of(answer.flip());
    String channel = CommonContext.IPC_CHANNEL;
    stream = AeronStream.open(client, channel, reply.upStream(), channel, reply.downStream());
    while (!stream.isConnected()) {
      if (client.conductorAgentInvoker().invoke() == 0) {
        doorbell.ring();
        pause(deadlineNs);
      }
    }
    executiveFlag = SleepFlag.inCounter(client, reply.executiveFlag());
    bell =
        new Bell(
            socket,
            SleepFlag.inCounter(client, reply.federateFlag()),
            Medium.SHARED_MEMORY,
            doorbell::answer);
  }

  /** Whether the executive has offered a directory that this process's user owns. */
  public static boolean isPossible(Terms terms) {
    try {
      Path directory = Path.of(terms.directory());
      return !terms.directory().isEmpty()
          && Files.exists(directory.resolve(Doorbell.FILE))
          && Account.owns(directory);
    } catch (IOException | RuntimeException outOfReach) {
      return false;
    }
  }

  /** Opens the pipe that the executive has agreed to. */
  public static FederatePipe open(Terms terms, long patienceNs) throws IOException {
    Path directory = Path.of(terms.directory());
    SocketChannel socket =
        SocketChannel.open(UnixDomainSocketAddress.of(directory.resolve(Doorbell.FILE)));
    Aeron client = null;
    try {
      socket.configureBlocking(false);
      Doorbell doorbell = new Doorbell(socket);
      client =
          Aeron.connect(
              Driver.clientContext(directory)
                  .driverTimeoutMs(TimeUnit.NANOSECONDS.toMillis(patienceNs))
                  .awaitingIdleStrategy(new Awaiting(() -> nudge(doorbell))));
      long deadlineNs = System.nanoTime() + patienceNs;
      return new IpcFederatePipe(socket, doorbell, client, terms.key(), deadlineNs);
    } catch (IOException | RuntimeException e) {
      CloseHelper.quietCloseAll(client, socket);
      throw new IOException("cannot link through " + directory + " (" + e + ")", e);
    }
  }

  /** Keeps the executive's driver at work while the client waits for its answers. */
  private static void nudge(Doorbell doorbell) {
    doorbell.ring();
    LockSupport.parkNanos(SETUP_STEP_NS);
  }

  private static void pause(long deadlineNs) throws IOException {
    if (System.nanoTime() - deadlineNs > 0) {
      throw new IOException("the executive does not answer");
    }
    LockSupport.parkNanos(SETUP_STEP_NS);
  }

  @Override
  public int write(DirectBuffer buffer, int offset, int length) {
    return stream.write(buffer, offset, length);
  }

  @Override
  public void push() {
    if (executiveFlag.lower()) {
      doorbell.ring();
    }
  }

  @Override
  public int read(Deframer deframer) {
    int read = stream.read(deframer);
    if (read > 0 && stream.hasMoved(Driver.IPC_LIMIT_STEP)) {
      push();
    }
    return read;
  }

  @Override
  public int drive() {
    long nowNs = System.nanoTime();
    if (nowNs - lastCheckNs > CHECK_NS) {
      lastCheckNs = nowNs;
      if (doorbell.answer()) {
        bell.wakeAll();
      }
    }
    return 0;
  }

  @Override
  public @Nullable String failure() {
    return doorbell.isHungUp() ? "lost the executive: its process has ended" : null;
  }

  @Override
  public long lastHeardNs() {
    return lastCheckNs;
  }

  @Override
  public boolean isDelivered() {
    return true;
  }

  @Override
  public boolean holdsOutput() {
    return false;
  }

  @Override
  public int batchLength() {
    return BATCH_LENGTH;
  }

  @Override
  public Waiter newWaiter() {
    return bell.newWaiter();
  }

  /** The socket goes last, as the executive then frees the memory that the client uses. */
  @Override
  public void close() {
    CloseHelper.closeAll(Driver::report, bell, client, socket);
  }
}
