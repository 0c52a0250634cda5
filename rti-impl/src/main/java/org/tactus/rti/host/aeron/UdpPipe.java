package org.tactus.rti.host.aeron;

import io.aeron.logbuffer.FrameDescriptor;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.concurrent.TimeUnit;
import org.agrona.DirectBuffer;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.host.handshake.Packet;
import org.tactus.rti.host.handshake.Terms;
import org.tactus.rti.host.stream.Deframer;
import org.tactus.rti.host.stream.Pipe;

/** What both ends of a pipe over Aeron UDP have in common. Its owner reads the socket. */
class UdpPipe implements Pipe {
  /** How long to sleep at most, as Aeron owes the far end a heartbeat every 100 ms. */
  static final long QUIET_SLEEP_NS = TimeUnit.MILLISECONDS.toNanos(50);

  /** The same while a frame is missing, as Aeron asks for it again after 10 ms. */
  private static final long LOSSY_SLEEP_NS = TimeUnit.MILLISECONDS.toNanos(5);

  private static final long SUSPICIOUS_SILENCE_NS = TimeUnit.MILLISECONDS.toNanos(500);
  private static final int IPV6_AND_UDP_HEADERS = 48;

  /** Other systems limit a datagram to about 9 KB unless they are told otherwise. */
  private static final int SAME_HOST_MTU =
      System.getProperty("os.name", "").equals("Linux") ? (32 << 10) + 32 : 8 << 10;

  final Driver driver;
  final UdpSocket socket;
  final Terms terms;
  final AeronStream stream;
  final int window;
  private final Tunnel tunnel = new Tunnel(this::carry);
  private InetSocketAddress peer;
  private @Nullable String failure;
  private long lastHeardNs;
  private long lastLossNs;
  private boolean closed;

  UdpPipe(Driver driver, UdpSocket socket, InetSocketAddress peer, Terms terms, long nowNs) {
    this.driver = driver;
    this.socket = socket;
    this.peer = peer;
    this.terms = terms;
    lastHeardNs = nowNs;
    lastLossNs = nowNs - QUIET_SLEEP_NS;
    int mtu =
        terms.sameHost()
            ? SAME_HOST_MTU
            : (terms.mtu() - IPV6_AND_UDP_HEADERS - Packet.HEADER_LENGTH)
                & -FrameDescriptor.FRAME_ALIGNMENT;
    window = Math.max(4 * mtu, Math.min(Driver.TERM_LENGTH / 2, socket.bufferLength() / 2));
    stream = driver.open(tunnel, mtu, window);
  }

  /** Takes the socket's current datagram, and returns whether it brought bytes or the end. */
  final boolean accept(Packet kind, InetSocketAddress source, long nowNs) {
    if (!source.equals(peer)) {
      // A NAT gives a quiet federate a new port. While the old one talks, the new one is a
      // stranger.
      if (terms.sameHost() || nowNs - lastHeardNs < SUSPICIOUS_SILENCE_NS) {
        return false;
      }
      peer = source;
    }
    lastHeardNs = nowNs;
    if (kind == Packet.BYE) {
      fail("the far end has ended the link, or has been restarted");
      return true;
    }
    try {
      return kind == Packet.FRAME && tunnel.accept(socket.body(), socket.bodyLength(), source);
    } catch (RuntimeException e) {
      fail("a bad frame came (" + e + ")");
      return true;
    }
  }

  /** Judges whether the far end lives. The socket must have been read just before. */
  final void checkLiveness(long nowNs) {
    long silentNs = nowNs - lastHeardNs;
    if (terms.sameHost()) {
      if (silentNs > SUSPICIOUS_SILENCE_NS && UdpSocket.isVacant(peer)) {
        fail("its process has ended");
      }
    } else if (TimeUnit.NANOSECONDS.toMillis(silentNs) > terms.timeoutMs()) {
      fail("nothing has come from it for the timeout of " + terms.timeoutMs() / 1000.0 + " s");
    }
  }

  /** How long the owner may sleep before the driver needs to run again. */
  final long sleepLimitNs(long nowNs) {
    if (tunnel.takeNakSent()) {
      lastLossNs = nowNs;
    }
    return nowNs - lastLossNs < QUIET_SLEEP_NS ? LOSSY_SLEEP_NS : QUIET_SLEEP_NS;
  }

  final boolean isClosed() {
    return closed;
  }

  void fail(String reason) {
    if (failure == null) {
      failure = reason;
    }
  }

  private boolean carry(ByteBuffer frames) {
    return !closed && socket.sendFrames(terms.key(), frames, peer);
  }

  @Override
  public final int write(DirectBuffer buffer, int offset, int length) {
    return stream.write(buffer, offset, length);
  }

  /** The executive pumps its driver once per cycle, for all pipes. */
  @Override
  public void push() {}

  @Override
  public final int read(Deframer deframer) {
    return stream.read(deframer);
  }

  @Override
  public final @Nullable String failure() {
    return failure;
  }

  @Override
  public final long lastHeardNs() {
    return lastHeardNs;
  }

  /** Only the far end's answer to the farewell shows that nothing needs to be sent again. */
  @Override
  public final boolean isDelivered() {
    return false;
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      socket.sendBye(terms.key(), peer);
      stream.close();
    }
  }
}
