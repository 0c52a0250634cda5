package org.tactus.rti.host;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ProtocolException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.host.aeron.IpcFederatePipe;
import org.tactus.rti.host.aeron.UdpFederatePipe;
import org.tactus.rti.host.aeron.UdpSocket;
import org.tactus.rti.host.handshake.Applicant;
import org.tactus.rti.host.handshake.Terms;
import org.tactus.rti.host.handshake.Version;
import org.tactus.rti.host.stream.FederatePipe;
import org.tactus.rti.settings.Settings;
import org.tactus.rti.settings.Transport;

/** Calls an executive at each of its host's addresses, and opens a pipe to the first to answer. */
final class Dialer implements AutoCloseable {
  private static final long STEP_NS = TimeUnit.MILLISECONDS.toNanos(1);
  private static final long RESEND_NS = TimeUnit.MILLISECONDS.toNanos(100);

  /** Not every system reports a vacant port, so this much silence counts as one. */
  private static final long SILENCE_NS = TimeUnit.SECONDS.toNanos(2);

  /** On a crowded machine a new JVM may need far longer than an answer does. */
  private static final long START_PATIENCE_NS = TimeUnit.SECONDS.toNanos(60);

  private record Call(UdpSocket socket, InetSocketAddress address, Applicant applicant) {
    void send() {
      socket.send(applicant.request(), address);
    }
  }

  private final Settings settings;
  private final List<Call> calls = new ArrayList<>();

  Dialer(Settings settings, List<InetAddress> hosts) throws IOException {
    this.settings = settings;
    long timeoutMs = settings.hasTimeout() ? settings.timeout().toMillis() : 0;
    IOException failure = new IOException("its host has no address");
    for (InetAddress host : hosts) {
      InetSocketAddress address = new InetSocketAddress(host, settings.port());
      try {
        UdpSocket socket = UdpSocket.connect(address);
        int port = socket.localAddress().getPort();
        Applicant applicant =
            new Applicant(Version.CURRENT, settings.token(), port, timeoutMs, settings.mtu());
        calls.add(new Call(socket, address, applicant));
      } catch (IOException e) {
        failure = e;
      }
    }
    if (calls.isEmpty()) {
      throw failure;
    }
  }

  /** Dials until the deadline, or beyond it while an executive is starting. */
  FederatePipe dial(long deadlineNs, @Nullable AutoStart start) throws IOException {
    long beganNs = System.nanoTime();
    long resendNs = beganNs;
    long giveUpNs = deadlineNs;
    boolean asked = false;
    while (true) {
      long nowNs = System.nanoTime();
      for (Call call : calls) {
        Terms terms = listen(call);
        if (terms != null) {
          return open(call, terms);
        }
      }
      boolean vacant = calls.get(0).socket().takeUnreachable();
      boolean resend = nowNs - resendNs >= 0;
      if (start != null && asked && (vacant || resend)) {
        boolean silent = nowNs - beganNs > SILENCE_NS && !start.hasLaunched();
        if (start.advance(vacant || silent) && nowNs - beganNs < START_PATIENCE_NS) {
          giveUpNs = nowNs + settings.connectTimeout().toNanos();
        }
      }
      if (asked && nowNs - giveUpNs > 0) {
        throw new IOException(
            start == null
                ? "no answer; start one there with 'tactus serve', and open that UDP port"
                : "no answer, and none could be started; is another program on that UDP port?");
      }
      if (resend) {
        calls.forEach(Call::send);
        resendNs = nowNs + RESEND_NS;
        asked = true;
      }
      if (Thread.currentThread().isInterrupted()) {
        throw new InterruptedIOException("the thread was interrupted");
      }
      LockSupport.parkNanos(nowNs - beganNs < RESEND_NS ? STEP_NS : 10 * STEP_NS);
    }
  }

  private static @Nullable Terms listen(Call call) throws ProtocolException {
    Applicant applicant = call.applicant();
    while (applicant.terms() == null && call.socket().receive() != null) {
      if (applicant.accept(call.socket().datagram()) && applicant.terms() == null) {
        call.send();
      }
    }
    return applicant.terms();
  }

  private FederatePipe open(Call call, Terms terms) throws IOException {
    // The executive has answered, so from here on a delay means a busy machine or a lossy network.
    long patienceNs = Math.max(settings.connectTimeout().toNanos(), START_PATIENCE_NS / 2);
    if (settings.transport() != Transport.UDP && IpcFederatePipe.isPossible(terms)) {
      return IpcFederatePipe.open(terms, patienceNs);
    }
    if (settings.transport() == Transport.IPC) {
      throw new IOException(
          "transport=ipc needs an executive on this host, run by this user; use transport=auto");
    }
    call.socket().takeUnreachable();
    FederatePipe pipe = UdpFederatePipe.open(call.socket(), call.address(), terms, patienceNs);
    calls.remove(call);
    return pipe;
  }

  @Override
  public void close() {
    calls.forEach(call -> call.socket().close());
  }
}
