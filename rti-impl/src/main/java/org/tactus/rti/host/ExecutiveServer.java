package org.tactus.rti.host;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.net.BindException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.executive.Executives;
import org.tactus.rti.host.aeron.Listener;
import org.tactus.rti.host.aeron.UdpSocket;
import org.tactus.rti.host.handshake.Gatekeeper;
import org.tactus.rti.host.stream.Switchboard;
import org.tactus.rti.link.Hub;
import org.tactus.rti.link.LinkStatus;
import org.tactus.rti.link.Outbound;
import org.tactus.rti.settings.Settings;

/**
 * An executive on a UDP port, run by one daemon thread of its own. A test gets one like this:
 *
 * <pre>{@code
 * try (ExecutiveServer executive = ExecutiveServer.startOnFreePort()) {
 *   rti.connect(ambassador, CallbackModel.HLA_EVOKED, executive.designator());
 * }
 * }</pre>
 */
public final class ExecutiveServer implements AutoCloseable {
  private static final long FAREWELL_NS = TimeUnit.MILLISECONDS.toNanos(500);

  private final InetSocketAddress address;
  private final Switchboard switchboard;
  private final Listener listener;
  private final Thread thread = new Thread(this::run, "tactus-executive");
  private final Thread exitHook = new Thread(this::close, "tactus-executive-exit");
  private final Queue<Task<?>> tasks = new ConcurrentLinkedQueue<>();
  private volatile boolean stopping;
  private volatile long idleLimitNs = Long.MAX_VALUE;
  private volatile @Nullable Throwable failure;

  private record Task<T>(Function<Hub, T> action, CompletableFuture<T> result) {
    void run(Hub hub) {
      try {
        result.complete(action.apply(hub));
      } catch (RuntimeException e) {
        result.completeExceptionally(e);
      }
    }
  }

  private ExecutiveServer(UdpSocket socket, ServerOptions options, Function<Outbound, Hub> hubs)
      throws IOException {
    address = socket.localAddress();
    switchboard = new Switchboard(hubs);
    listener =
        new Listener(
            socket,
            switchboard,
            options.maxLinks(),
            directory ->
                new Gatekeeper.Policy(
                    options.token(),
                    options.timeout().toMillis(),
                    options.mtu(),
                    options.maxLinks(),
                    directory));
  }

  /** Starts an executive on a free port of loopback, with the default settings. */
  public static ExecutiveServer startOnFreePort() throws IOException {
    return start(ServerOptions.onLoopback(0, Settings.defaults()));
  }

  /**
   * Starts an executive.
   *
   * @throws BindException if the port is taken
   */
  public static ExecutiveServer start(ServerOptions options) throws IOException {
    return start(options, outbound -> Executives.create(outbound, options.saveDirectory()));
  }

  /** Starts a server around the hub that the function gives. */
  public static ExecutiveServer start(ServerOptions options, Function<Outbound, Hub> hubs)
      throws IOException {
    UnsafeNotice.skip();
    UdpSocket socket = bind(options);
    ExecutiveServer server;
    try {
      server = new ExecutiveServer(socket, options, hubs);
    } catch (IOException | RuntimeException e) {
      socket.close();
      throw e;
    }
    Runtime.getRuntime().addShutdownHook(server.exitHook);
    server.thread.setDaemon(true);
    server.thread.start();
    return server;
  }

  /** Starts an executive that has the JVM to itself, and refuses to fill its heap. */
  public static ExecutiveServer startAlone(ServerOptions options) throws IOException {
    return start(options, out -> Executives.create(out, options.saveDirectory(), new HeapRoom()));
  }

  private static UdpSocket bind(ServerOptions options) throws IOException {
    String where = Addresses.format(options.address());
    if (options.token() == null && !options.address().getAddress().isLoopbackAddress()) {
      throw new IOException(
          "Listening on %s would let in anyone who can reach it; set a token, as with TACTUS_TOKEN"
              .formatted(where));
    }
    try {
      return UdpSocket.bind(options.address());
    } catch (BindException e) {
      throw new BindException(
          "Cannot listen on UDP %s (%s); is another executive there?"
              .formatted(where, e.getMessage()));
    }
  }

  /** Where the executive listens. */
  public InetSocketAddress address() {
    return address;
  }

  /** The local settings designator that leads here, but for the token. */
  public String designator() {
    return "address=" + Addresses.format(address);
  }

  /** Runs a task on the executive's thread, between two duty cycles. It must not block. */
  public <T> CompletableFuture<T> submit(Function<Hub, T> action) {
    Task<T> task = new Task<>(action, new CompletableFuture<>());
    tasks.add(task);
    listener.wake();
    if (stopping) {
      cancelTasks();
    }
    return task.result();
  }

  /** How each link stands. Only a task given to {@link #submit} may call this. */
  public List<LinkStatus> links() {
    if (Thread.currentThread() != thread) {
      throw new IllegalStateException("Links are read on the executive's thread; use submit");
    }
    return switchboard.status(System.nanoTime());
  }

  /** Makes the executive stop by itself once it has had no federate for this long. */
  public void stopWhenIdleFor(Duration limit) {
    idleLimitNs = limit.toNanos();
  }

  /**
   * Waits until the executive has stopped.
   *
   * @throws IOException if a failure stopped it
   */
  public void awaitStop() throws InterruptedException, IOException {
    thread.join();
    if (failure != null) {
      throw new IOException("The executive failed: " + failure, failure);
    }
  }

  /** Tells the federates, stops the executive and deletes its shared memory. */
  @Override
  public void close() {
    stopping = true;
    listener.wake();
    try {
      if (Thread.currentThread() != thread) {
        thread.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void run() {
    try (listener) {
      serve();
      switchboard.closeAll("it is shutting down");
      long startNs = System.nanoTime();
      while (switchboard.size() > 0 && System.nanoTime() - startNs < FAREWELL_NS) {
        listener.turn();
      }
    } catch (IOException | RuntimeException | Error e) {
      failure = e;
      System.getLogger(ExecutiveServer.class.getName()).log(Level.ERROR, "The executive failed", e);
    } finally {
      stopping = true;
      cancelTasks();
      removeExitHook();
    }
  }

  private void serve() throws IOException {
    long desertedSinceNs = 0;
    boolean deserted = false;
    while (!stopping) {
      listener.turn();
      for (Task<?> task; (task = tasks.poll()) != null; ) {
        task.run(switchboard.hub());
      }
      if (!listener.isDeserted()) {
        deserted = false;
      } else if (!deserted) {
        deserted = true;
        desertedSinceNs = System.nanoTime();
      } else if (System.nanoTime() - desertedSinceNs > idleLimitNs) {
        return;
      }
    }
  }

  private void cancelTasks() {
    for (Task<?> task; (task = tasks.poll()) != null; ) {
      task.result().completeExceptionally(new IllegalStateException("The executive has stopped"));
    }
  }

  private void removeExitHook() {
    try {
      Runtime.getRuntime().removeShutdownHook(exitHook);
    } catch (IllegalStateException exitHasBegun) {
      // The hook is what stopped this thread.
    }
  }
}
