package org.tactus.rti.host.aeron;

import io.aeron.Aeron;
import io.aeron.CommonContext;
import io.aeron.Counter;
import io.aeron.DriverProxy;
import java.io.IOException;
import java.nio.channels.SocketChannel;
import org.agrona.CloseHelper;
import org.agrona.DirectBuffer;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.host.stream.Deframer;
import org.tactus.rti.host.stream.Pipe;

/** The executive's end of a pipe over Aeron IPC. */
final class IpcPipe implements Pipe {
  /** Aeron keeps the counter types below 1000 for itself. */
  static final int FLAG_COUNTER_TYPE = 1516;

  private final Driver driver;
  private final SocketChannel socket;
  private final Doorbell doorbell;
  private final long clientId;
  private final Counter flagCounter;
  private final SleepFlag federateFlag;
  private final AeronStream stream;
  private long lastHeardNs = System.nanoTime();
  private boolean heard;
  private boolean closed;

  /** Opens the streams with the given number, and tells the federate of them. */
  IpcPipe(Driver driver, SocketChannel socket, long clientId, int number, int executiveFlag)
      throws IOException {
    this.driver = driver;
    this.socket = socket;
    this.clientId = clientId;
    doorbell = new Doorbell(socket);
    Aeron client = driver.client();
    flagCounter = client.addCounter(FLAG_COUNTER_TYPE, "federate asleep");
    federateFlag = SleepFlag.inCounter(client, flagCounter.id());
    IpcSetup.Reply reply =
        new IpcSetup.Reply(2 * number, 2 * number + 1, executiveFlag, flagCounter.id());
    AeronStream opened = null;
    try {
      String channel = CommonContext.IPC_CHANNEL;
      opened = AeronStream.open(client, channel, reply.downStream(), channel, reply.upStream());
      socket.write(reply.bytes());
    } catch (IOException | RuntimeException e) {
      CloseHelper.quietCloseAll(opened, flagCounter);
      throw e;
    }
    stream = opened;
  }

  /** Takes what is on the socket, and returns whether the federate still holds its end. */
  boolean answerDoor() {
    heard |= doorbell.answer();
    return !doorbell.isHungUp();
  }

  /** Keeps a coarse time of the last sign of life, so that reading needs no clock. */
  void noteTime(long nowNs) {
    if (heard) {
      heard = false;
      lastHeardNs = nowNs;
    }
  }

  /**
   * Frees the pipe if both ends are done with it. Until then a federate may still write to its
   * counters, which must not go to another.
   */
  boolean tryFree() {
    if (!closed || !doorbell.isHungUp()) {
      return false;
    }
    CloseHelper.closeAll(Driver::report, this::closeClient, stream, flagCounter, socket);
    return true;
  }

  /** Lets go of the socket when the whole driver is about to close. */
  void abandon() {
    CloseHelper.quietClose(socket);
  }

  private void closeClient() {
    new DriverProxy(driver.client().context().toDriverBuffer(), clientId).clientClose();
  }

  @Override
  public int write(DirectBuffer buffer, int offset, int length) {
    return stream.write(buffer, offset, length);
  }

  @Override
  public void push() {
    if (federateFlag.announce()) {
      doorbell.ring();
    }
  }

  @Override
  public int read(Deframer deframer) {
    int read = stream.read(deframer);
    if (read > 0) {
      heard = true;
      if (stream.hasMoved(Driver.IPC_LIMIT_STEP)) {
        driver.pump();
        push();
      }
    }
    return read;
  }

  @Override
  public @Nullable String failure() {
    return doorbell.isHungUp() ? "its process has ended" : null;
  }

  @Override
  public long lastHeardNs() {
    return lastHeardNs;
  }

  @Override
  public boolean isDelivered() {
    return true;
  }

  @Override
  public void close() {
    closed = true;
    try {
      socket.shutdownOutput();
    } catch (IOException e) {
      doorbell.answer();
    }
  }
}
