package org.tactus.rti.host.aeron;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.concurrent.TimeUnit;
import org.agrona.CloseHelper;
import org.agrona.concurrent.UnsafeBuffer;
import org.tactus.rti.host.handshake.Packet;
import org.tactus.rti.host.handshake.Terms;
import org.tactus.rti.host.stream.FederatePipe;
import org.tactus.rti.jit.NotInlined;
import org.tactus.rti.link.Waiter;

/** A federate's end of a pipe over Aeron UDP, with a driver of its own. */
public final class UdpFederatePipe extends UdpPipe implements FederatePipe {
  private static final int BATCH_LENGTH = 32 << 10;
  private static final int MAX_DATAGRAMS_PER_TURN = 256;
  private static final long SETUP_STEP_NS = TimeUnit.MILLISECONDS.toNanos(1);

  /** Half of the shortest of Aeron's timers, which asks again for a lost frame. */
  private static final long UPKEEP_NS = TimeUnit.MILLISECONDS.toNanos(5);

  private final SleepFlag flag =
      new SleepFlag(new UnsafeBuffer(ByteBuffer.allocateDirect(Long.BYTES)), 0);
  private final Bell bell;
  private long lastUpkeepNs;

  private UdpFederatePipe(Driver driver, UdpSocket socket, InetSocketAddress peer, Terms terms)
      throws IOException {
    super(driver, socket, peer, terms, System.nanoTime());
    bell = new Bell(socket.channel(), flag, Medium.UDP, () -> {});
    bell.limitSleep(QUIET_SLEEP_NS);
  }

  /** Opens the pipe that the executive has agreed to. The pipe takes over the socket. */
  public static FederatePipe open(
      UdpSocket socket, InetSocketAddress executive, Terms terms, long patienceNs)
      throws IOException {
    Driver driver = new Driver(1);
    UdpFederatePipe pipe;
    try {
      pipe = new UdpFederatePipe(driver, socket, executive, terms);
    } catch (IOException | RuntimeException e) {
      driver.close();
      throw new IOException("cannot open an Aeron stream (" + e + ")", e);
    }
    try {
      pipe.awaitConnection(System.nanoTime() + patienceNs);
    } catch (IOException e) {
      pipe.close();
      throw e;
    }
    // All files are mapped by now, so a crash need leave none behind.
    driver.directory().close();
    return pipe;
  }

  private void awaitConnection(long deadlineNs) throws IOException {
    Waiter waiter = newWaiter();
    for (drive(); !stream.isConnected(); drive()) {
      if (failure() != null) {
        throw new IOException(failure());
      }
      if (System.nanoTime() - deadlineNs > 0) {
        throw new IOException("it answered the handshake, and then nothing more");
      }
      waiter.idle(SETUP_STEP_NS);
      lastUpkeepNs -= UPKEEP_NS;
    }
  }

  @Override
  @NotInlined
  public int drive() {
    long nowNs = System.nanoTime();
    int datagrams = 0;
    int arrivals = 0;
    for (InetSocketAddress source;
        datagrams < MAX_DATAGRAMS_PER_TURN && (source = socket.receive()) != null;
        datagrams++) {
      Packet kind = Packet.kindOf(socket.datagram());
      if (kind != null
          && Packet.keyOf(socket.datagram()) == terms.key()
          && accept(kind, source, nowNs)) {
        arrivals++;
      }
    }
    if (datagrams > arrivals && holdsOutput()) {
      // The executive may have opened its window.
      arrivals++;
    }
    boolean upkeep = nowNs - lastUpkeepNs >= UPKEEP_NS;
    // A few bytes that come in order need nothing of the driver, but an answer once in a while.
    if (upkeep || datagrams > arrivals || holdsOutput() || stream.hasMoved(window / 8)) {
      driver.pump();
    }
    if (upkeep) {
      keepUp(nowNs);
    }
    bell.limitSleep(sleepLimitNs(nowNs));
    if (arrivals > 0 && flag.announce()) {
      bell.wakeAll();
    }
    return arrivals;
  }

  private void keepUp(long nowNs) {
    lastUpkeepNs = nowNs;
    driver.listen();
    if (!terms.sameHost()) {
      checkLiveness(nowNs);
    } else if (socket.takeUnreachable()) {
      fail("its process has ended");
    }
  }

  @Override
  void fail(String reason) {
    super.fail("lost the executive: " + reason);
    flag.announce();
    bell.wakeAll();
  }

  @Override
  public void push() {
    if (driver.step() && holdsOutput()) {
      driver.pump();
    }
  }

  @Override
  public boolean holdsOutput() {
    return !isClosed() && stream.holdsUnsent();
  }

  @Override
  public int batchLength() {
    return BATCH_LENGTH;
  }

  @Override
  public Waiter newWaiter() {
    return bell.newWaiter();
  }

  @Override
  public void close() {
    CloseHelper.closeAll(Driver::report, bell, super::close, driver, socket);
  }
}
