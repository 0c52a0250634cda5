package org.tactus.rti.host;

import hla.rti1516e.exceptions.ConnectionFailed;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.executive.Executives;
import org.tactus.rti.host.stream.LogText;
import org.tactus.rti.host.stream.PipeLink;
import org.tactus.rti.link.Link;
import org.tactus.rti.settings.Settings;
import org.tactus.rti.settings.Transport;

/** Opens the link that a federate's settings ask for. */
public final class Links {
  private static @Nullable MemoryExecutive memory;

  private Links() {}

  /** Connects to the executive, and starts one first if the settings allow it. */
  public static Link open(Settings settings) throws ConnectionFailed {
    return open(settings, true);
  }

  /** Connects to an executive that is running, and never starts one. */
  public static Link openRunning(Settings settings) throws ConnectionFailed {
    return open(settings, false);
  }

  private static Link open(Settings settings, boolean mayStart) throws ConnectionFailed {
    if (settings.transport() == Transport.MEMORY) {
      return memory(settings).connect();
    }
    String host = settings.host();
    InetAddress loopback = InetAddress.getLoopbackAddress();
    long patienceNs = settings.connectTimeout().toNanos();
    long deadlineNs = System.nanoTime() + patienceNs;
    try {
      List<InetAddress> hosts = host == null ? List.of(loopback) : resolve(host, patienceNs);
      if (settings.embedded()) {
        if (mayStart) {
          embed(new InetSocketAddress(hosts.get(0), settings.port()), settings);
        }
        hosts = hosts.get(0).isAnyLocalAddress() ? List.of(loopback) : hosts;
        deadlineNs = System.nanoTime() + patienceNs;
      }
      try (Dialer dialer = new Dialer(settings, hosts);
          AutoStart start =
              mayStart && host == null && !settings.embedded() ? new AutoStart(settings) : null) {
        return new PipeLink(dialer.dial(deadlineNs, start));
      }
    } catch (IOException e) {
      String where =
          Addresses.format(host == null ? loopback.getHostAddress() : host, settings.port());
      throw new ConnectionFailed(
          LogText.of("Cannot connect to the executive at " + where + ": " + e.getMessage()), e);
    }
  }

  private static synchronized MemoryExecutive memory(Settings settings) {
    if (memory == null) {
      memory = new MemoryExecutive(out -> Executives.create(out, settings.saveDirectory()));
    }
    return memory;
  }

  private static synchronized void embed(InetSocketAddress address, Settings settings)
      throws IOException {
    try {
      ExecutiveServer.start(ServerOptions.on(address, settings))
          .stopWhenIdleFor(settings.idleExit());
    } catch (BindException taken) {
      // An executive is there already, and the federate uses that one.
    }
  }

  /** A name server that is down would hold the caller for far longer than it is willing to wait. */
  private static List<InetAddress> resolve(String host, long patienceNs) throws IOException {
    FutureTask<InetAddress[]> lookup = new FutureTask<>(() -> InetAddress.getAllByName(host));
    Thread thread = new Thread(lookup, "tactus-lookup");
    thread.setDaemon(true);
    thread.start();
    try {
      return List.of(lookup.get(patienceNs, TimeUnit.NANOSECONDS));
    } catch (ExecutionException | TimeoutException e) {
      throw new IOException("its host's name cannot be resolved", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the thread was interrupted");
    }
  }
}
