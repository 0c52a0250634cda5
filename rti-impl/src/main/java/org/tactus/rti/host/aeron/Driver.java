package org.tactus.rti.host.aeron;

import io.aeron.Aeron;
import io.aeron.driver.MediaDriver;
import io.aeron.driver.ThreadingMode;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.agrona.CloseHelper;
import org.agrona.concurrent.AgentInvoker;
import org.agrona.concurrent.NoOpLock;
import org.agrona.concurrent.ringbuffer.RingBuffer;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.jit.NotInlined;

/** An Aeron media driver and its client, with no threads: they work when they are invoked. */
final class Driver implements AutoCloseable {
  /** The length of each of a stream's three buffers. Half of it can be in flight. */
  static final int TERM_LENGTH = 1 << 20;

  /** The driver moves an IPC publisher's limit once its reader has advanced this far. */
  static final int IPC_LIMIT_STEP = TERM_LENGTH / 16;

  /** Pipes judge liveness themselves, so that Aeron evicts nobody who sits in a debugger. */
  private static final long NEVER_NS = TimeUnit.DAYS.toNanos(3650);

  private static final long STUCK_NS = TimeUnit.SECONDS.toNanos(1);
  private static final int IPC_MTU = 32 << 10;
  private static final int COUNTER_BYTES_PER_LINK = 2 << 10;
  private static final int MAX_LOGGED_ERRORS = 20;
  private static final AtomicInteger ERRORS = new AtomicInteger();

  private final ScratchDirectory directory;
  private final MediaDriver media;
  private final Aeron client;
  private final AgentInvoker mediaInvoker;
  private final AgentInvoker clientInvoker;
  private @Nullable Tunnel opening;
  private int tunnels;
  private long commandPosition = -1;
  private long commandProgressNs;

  Driver(int maxLinks) throws IOException {
    directory = ScratchDirectory.create();
    MediaDriver launched = null;
    try {
      launched = MediaDriver.launch(mediaContext(directory.path(), maxLinks));
      mediaInvoker = launched.sharedAgentInvoker();
      client =
          Aeron.connect(
              clientContext(directory.path())
                  .awaitingIdleStrategy(new Awaiting(this::serveCommands))
                  .driverTimeoutMs(TimeUnit.NANOSECONDS.toMillis(NEVER_NS)));
    } catch (RuntimeException e) {
      CloseHelper.quietCloseAll(launched, directory);
      throw new IOException("cannot start Aeron in " + directory.path() + " (" + e + ")", e);
    }
    media = launched;
    clientInvoker = client.conductorAgentInvoker();
  }

  private MediaDriver.Context mediaContext(Path directory, int maxLinks) {
    return new MediaDriver.Context()
        .aeronDirectoryName(directory.resolve("aeron").toString())
        .threadingMode(ThreadingMode.INVOKER)
        .asyncTaskExecutorThreads(0)
        .errorHandler(Driver::report)
        .printConfigurationOnStart(false)
        .termBufferSparseFile(true)
        .publicationTermBufferLength(TERM_LENGTH)
        .ipcTermBufferLength(TERM_LENGTH)
        .publicationTermWindowLength(0)
        .ipcPublicationTermWindowLength(0)
        .ipcMtuLength(IPC_MTU)
        .counterValuesBufferLength(Math.max(1 << 20, maxLinks * COUNTER_BYTES_PER_LINK))
        .lowStorageWarningThreshold(0)
        .socketRcvbufLength(0)
        .socketSndbufLength(0)
        .initialWindowLength(8 << 10)
        .clientLivenessTimeoutNs(NEVER_NS)
        .publicationUnblockTimeoutNs(NEVER_NS + 1)
        .imageLivenessTimeoutNs(NEVER_NS)
        .publicationLingerTimeoutNs(0)
        .timerIntervalNs(TimeUnit.MILLISECONDS.toNanos(100))
        .reResolutionCheckIntervalNs(0)
        .sendChannelEndpointSupplier(
            (channel, status, context) ->
                Objects.requireNonNull(opening).newSender(channel, status, context))
        .receiveChannelEndpointSupplier(
            (channel, dispatcher, status, context) ->
                Objects.requireNonNull(opening).newReceiver(channel, dispatcher, status, context));
  }

  /** The settings of any client of the driver in a directory. */
  static Aeron.Context clientContext(Path directory) {
    return new Aeron.Context()
        .aeronDirectoryName(directory.resolve("aeron").toString())
        .useConductorAgentInvoker(true)
        .clientLock(NoOpLock.INSTANCE)
        .preTouchMappedMemory(false)
        .errorHandler(Driver::report);
  }

  /** Aeron's own handler would exit the JVM. */
  static void report(Throwable error) {
    if (ERRORS.incrementAndGet() <= MAX_LOGGED_ERRORS) {
      System.getLogger(Driver.class.getName()).log(Level.WARNING, "Error on a link", error);
    }
  }

  ScratchDirectory directory() {
    return directory;
  }

  Aeron client() {
    return client;
  }

  /** Opens a UDP stream whose frames pass through a tunnel instead of Aeron's own sockets. */
  AeronStream open(Tunnel tunnel, int mtu, int window) {
    // Aeron tells endpoints apart by address. Nothing is ever bound or sent to this one.
    int n = ++tunnels;
    String endpoint =
        "aeron:udp?endpoint=127." + (n >> 16 & 255) + '.' + (n >> 8 & 255) + '.' + (n & 255);
    endpoint += ":" + (1 + (n >>> 24));
    opening = tunnel;
    try {
      return AeronStream.open(
          client,
          endpoint + "|mtu=" + mtu + "|so-sndbuf=" + mtu,
          Tunnel.STREAM,
          endpoint + "|rcv-wnd=" + window + "|so-rcvbuf=" + window,
          Tunnel.STREAM);
    } finally {
      opening = null;
    }
  }

  /** Runs the driver until it has sent all that it may, and has moved its publishers' limits. */
  @NotInlined
  void pump() {
    exhaust(mediaInvoker);
  }

  /** Runs the driver once, which sends a datagram of each stream, and says whether it had work. */
  @NotInlined
  boolean step() {
    return mediaInvoker.invoke() > 0;
  }

  /** A federate killed in the middle of a command would block the driver's queue for all. */
  void serveCommands() {
    pump();
    RingBuffer commands = client.context().toDriverBuffer();
    long position = commands.consumerPosition();
    long nowNs = System.nanoTime();
    if (position != commandPosition || position == commands.producerPosition()) {
      commandPosition = position;
      commandProgressNs = nowNs;
    } else if (nowNs - commandProgressNs > STUCK_NS) {
      commands.unblock();
    }
  }

  /** Lets the client hear what the driver has to say, such as that a stream has a new peer. */
  @NotInlined
  void listen() {
    exhaust(clientInvoker);
  }

  private static void exhaust(AgentInvoker agent) {
    int work;
    do {
      work = agent.invoke();
    } while (work > 0);
  }

  @Override
  public void close() {
    CloseHelper.closeAll(Driver::report, client, media, directory);
  }
}
