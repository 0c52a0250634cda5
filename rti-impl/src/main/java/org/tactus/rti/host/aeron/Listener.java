package org.tactus.rti.host.aeron;

import io.aeron.Counter;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.agrona.CloseHelper;
import org.agrona.collections.Long2ObjectHashMap;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.host.handshake.Gatekeeper;
import org.tactus.rti.host.handshake.Gatekeeper.Admission;
import org.tactus.rti.host.handshake.Packet;
import org.tactus.rti.host.stream.Switchboard;
import org.tactus.rti.jit.NotInlined;
import org.tactus.rti.link.Peer;

/**
 * The executive's duty cycle around a switchboard: its sockets, its driver, and how it waits. While
 * all links use IPC, a busy cycle makes no system call.
 */
public final class Listener implements AutoCloseable {
  private static final long SELECT_NS = TimeUnit.MILLISECONDS.toNanos(1);

  /** A look at the sockets delays a message, so it is rare while nobody is setting up a link. */
  private static final long SETTLED_SELECT_NS = TimeUnit.MILLISECONDS.toNanos(20);

  private static final long SETTLING_NS = TimeUnit.MILLISECONDS.toNanos(200);
  private static final long UPKEEP_NS = TimeUnit.MILLISECONDS.toNanos(100);
  private static final long EXPECT_NS = TimeUnit.SECONDS.toNanos(10);
  private static final int MAX_DATAGRAMS_PER_TURN = 512;

  private final UdpSocket socket;
  private final Switchboard switchboard;
  private final int maxLinks;
  private final Driver driver;
  private final Selector selector;
  private final SleepFlag flag;
  private final IpcAcceptor ipc;
  private final Gatekeeper gatekeeper;
  private final Long2ObjectHashMap<UdpPipe> udpByKey = new Long2ObjectHashMap<>();
  private final List<UdpPipe> udpPipes = new ArrayList<>();
  private final Backoff backoff = new Backoff();
  private final QuickAnswers quickAnswers = new QuickAnswers();
  private final Consumer<SelectionKey> onReady = this::onReady;
  private long lastSelectNs;
  private long lastUpkeepNs;
  private long lastCallerNs;
  private boolean datagramsWait;
  private boolean driverIsDue;

  /**
   * Starts a driver and takes over the socket.
   *
   * @param policies gives the gatekeeper's policy for a shared-memory directory
   */
  public Listener(
      UdpSocket socket,
      Switchboard switchboard,
      int maxLinks,
      Function<String, Gatekeeper.Policy> policies)
      throws IOException {
    this.socket = socket;
    this.switchboard = switchboard;
    this.maxLinks = maxLinks;
    driver = new Driver(maxLinks);
    try {
      selector = Selector.open();
    } catch (IOException e) {
      driver.close();
      throw e;
    }
    socket.channel().register(selector, SelectionKey.OP_READ, socket);
    Counter counter = driver.client().addCounter(IpcPipe.FLAG_COUNTER_TYPE, "executive asleep");
    flag = SleepFlag.inCounter(driver.client(), counter.id());
    ipc = new IpcAcceptor(driver, selector, switchboard, this::redeem, counter.id());
    gatekeeper = new Gatekeeper(policies.apply(ipc.directory()));
    lastSelectNs = System.nanoTime();
    lastUpkeepNs = lastSelectNs;
    lastCallerNs = lastSelectNs;
  }

  /** Whether no federate is linked, and none is about to be. */
  public boolean isDeserted() {
    return switchboard.size() == 0 && !gatekeeper.expectsLink(System.nanoTime(), EXPECT_NS);
  }

  /** Runs one duty cycle, and waits a little if there was nothing to do. */
  @NotInlined
  public void turn() throws IOException {
    int recipient = switchboard.soleRecipient();
    if (work() > 0 || (recipient != 0 && awaitAnswer(recipient))) {
      backoff.reset();
    } else if (!backoff.pause(udpPipes.isEmpty() ? Medium.SHARED_MEMORY : Medium.UDP)) {
      flag.raise(flag.news());
      if (work() > 0) {
        backoff.reset();
      } else {
        selector.select(onReady, TimeUnit.NANOSECONDS.toMillis(sleepLimitNs()));
        lastSelectNs = System.nanoTime();
        driverIsDue = true;
      }
      flag.lower();
    }
  }

  /** Polls for a moment without yielding, if that has paid before, and says whether it had work. */
  @NotInlined
  private boolean awaitAnswer(int link) throws IOException {
    if (!udpPipes.isEmpty() || !quickAnswers.isLikely(link)) {
      return false;
    }
    long startNs = System.nanoTime();
    boolean answered = false;
    while (!answered && System.nanoTime() - startNs < QuickAnswers.WAIT_NS) {
      answered = work() > 0;
    }
    quickAnswers.learn(link, answered);
    return answered;
  }

  /** Ends the current or the next sleep. Any thread may call this. */
  public void wake() {
    selector.wakeup();
  }

  @NotInlined
  private int work() throws IOException {
    long nowNs = System.nanoTime();
    if (nowNs - lastSelectNs
        > (nowNs - lastCallerNs < SETTLING_NS ? SELECT_NS : SETTLED_SELECT_NS)) {
      lastSelectNs = nowNs;
      selector.selectNow(onReady);
      driverIsDue = true;
    }
    boolean udp = !udpPipes.isEmpty();
    int datagrams = udp || datagramsWait ? receive(nowNs) : 0;
    if (nowNs - lastUpkeepNs > UPKEEP_NS) {
      keepUp(nowNs);
    }
    if (driverIsDue) {
      driverIsDue = false;
      driver.serveCommands();
      driver.listen();
    } else if (switchboard.isBacklogged()) {
      driver.pump();
    }
    int work = switchboard.cycle(nowNs);
    if (udp && work + datagrams > 0 && driver.step() && owesMore()) {
      driver.pump();
    }
    return work;
  }

  /** Whether a link has more to send than one datagram, or a window to open. */
  private boolean owesMore() {
    boolean more = false;
    for (int i = 0; i < udpPipes.size(); i++) {
      UdpPipe pipe = udpPipes.get(i);
      more |=
          !pipe.isClosed() && (pipe.stream.hasMoved(pipe.window / 8) || pipe.stream.holdsUnsent());
    }
    return more;
  }

  private void onReady(SelectionKey key) {
    if (key.attachment() instanceof UdpSocket) {
      datagramsWait = true;
    } else {
      ipc.onReady(key);
    }
  }

  @NotInlined
  private int receive(long nowNs) {
    datagramsWait = false;
    int count = 0;
    for (InetSocketAddress source;
        count < MAX_DATAGRAMS_PER_TURN && (source = socket.receive()) != null;
        count++) {
      ByteBuffer datagram = socket.datagram();
      Packet kind = Packet.kindOf(datagram);
      if (kind == Packet.FRAME || kind == Packet.BYE) {
        route(kind, Packet.keyOf(datagram), source, nowNs);
      } else {
        lastCallerNs = nowNs;
        ByteBuffer answer = gatekeeper.answer(datagram, source, switchboard.size(), nowNs);
        if (answer != null) {
          socket.send(answer, source);
        }
      }
    }
    return count;
  }

  private void route(Packet kind, long key, InetSocketAddress source, long nowNs) {
    UdpPipe pipe = udpByKey.get(key);
    if (pipe == null && kind == Packet.FRAME) {
      pipe = admit(key, source, nowNs);
    }
    if (pipe != null && !pipe.isClosed()) {
      pipe.accept(kind, source, nowNs);
      driverIsDue |= !pipe.stream.isConnected();
    } else if (kind == Packet.FRAME) {
      socket.sendBye(key, source);
    }
  }

  private @Nullable UdpPipe admit(long key, InetSocketAddress source, long nowNs) {
    Admission admission = gatekeeper.find(key);
    if (admission == null || !admission.source().equals(source) || !redeem(key)) {
      return null;
    }
    UdpPipe pipe;
    try {
      pipe = new UdpPipe(driver, socket, source, admission.terms(), nowNs);
    } catch (RuntimeException e) {
      Driver.report(e);
      return null;
    }
    udpByKey.put(key, pipe);
    udpPipes.add(pipe);
    switchboard.open(pipe, new Peer(source.getAddress().getHostAddress(), "udp", false), nowNs);
    return pipe;
  }

  private boolean redeem(long key) {
    Admission admission = gatekeeper.find(key);
    if (admission == null) {
      return false;
    }
    gatekeeper.redeem(admission);
    return switchboard.size() < maxLinks;
  }

  private void keepUp(long nowNs) {
    lastUpkeepNs = nowNs;
    ipc.keepUp(nowNs);
    for (int i = udpPipes.size() - 1; i >= 0; i--) {
      UdpPipe pipe = udpPipes.get(i);
      if (pipe.isClosed()) {
        udpPipes.remove(i);
        udpByKey.remove(pipe.terms.key());
      } else {
        pipe.checkLiveness(nowNs);
      }
    }
  }

  private long sleepLimitNs() {
    long nowNs = System.nanoTime();
    long limitNs = switchboard.isDawdling() ? Switchboard.UNHURRIED_NS : UdpPipe.QUIET_SLEEP_NS;
    for (int i = 0; i < udpPipes.size(); i++) {
      limitNs = Math.min(limitNs, udpPipes.get(i).sleepLimitNs(nowNs));
    }
    return limitNs;
  }

  @Override
  public void close() {
    CloseHelper.closeAll(Driver::report, switchboard::abandon, ipc, selector, socket, driver);
  }
}
