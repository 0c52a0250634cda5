package org.tactus.rti.host.aeron;

import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetSocketAddress;
import java.net.PortUnreachableException;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import org.agrona.CloseHelper;
import org.agrona.concurrent.UnsafeBuffer;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.host.handshake.Packet;
import org.tactus.rti.jit.NotInlined;

/** The one socket through which a process's UDP links pass. It never blocks. */
public final class UdpSocket implements AutoCloseable {
  private static final int MAX_DATAGRAM_LENGTH = 64 << 10;
  private static final int WANTED_BUFFER_LENGTH = 4 << 20;

  private final DatagramChannel channel;
  private final @Nullable InetSocketAddress connectedTo;
  private final InetSocketAddress localAddress;
  private final int bufferLength;
  private final ByteBuffer in = ByteBuffer.allocateDirect(MAX_DATAGRAM_LENGTH);
  private final ByteBuffer out = ByteBuffer.allocateDirect(MAX_DATAGRAM_LENGTH);
  private final UnsafeBuffer body =
      new UnsafeBuffer(in, Packet.HEADER_LENGTH, MAX_DATAGRAM_LENGTH - Packet.HEADER_LENGTH);
  private boolean unreachable;

  private UdpSocket(InetSocketAddress address, boolean connect) throws IOException {
    channel = channelFor(address);
    connectedTo = connect ? address : null;
    try {
      channel.setOption(StandardSocketOptions.SO_RCVBUF, WANTED_BUFFER_LENGTH);
      channel.setOption(StandardSocketOptions.SO_SNDBUF, WANTED_BUFFER_LENGTH);
      bufferLength = channel.getOption(StandardSocketOptions.SO_RCVBUF);
      if (connect) {
        channel.connect(address);
      } else {
        channel.bind(address);
      }
      channel.configureBlocking(false);
      localAddress = (InetSocketAddress) channel.getLocalAddress();
    } catch (IOException e) {
      channel.close();
      throw e;
    }
  }

  /** Opens an executive's socket. */
  public static UdpSocket bind(InetSocketAddress address) throws IOException {
    return new UdpSocket(address, false);
  }

  /** Opens a federate's socket. */
  public static UdpSocket connect(InetSocketAddress executive) throws IOException {
    return new UdpSocket(executive, true);
  }

  /** Whether no process has a socket at an address of this host. */
  static boolean isVacant(InetSocketAddress address) {
    try (DatagramChannel probe = channelFor(address)) {
      probe.bind(address);
      return true;
    } catch (IOException taken) {
      return false;
    }
  }

  private static DatagramChannel channelFor(InetSocketAddress address) throws IOException {
    boolean six = address.getAddress() instanceof Inet6Address;
    try {
      return DatagramChannel.open(six ? StandardProtocolFamily.INET6 : StandardProtocolFamily.INET);
    } catch (UnsupportedOperationException e) {
      throw new IOException("this host has no IPv6", e);
    }
  }

  /** The address that the socket is bound to. */
  public InetSocketAddress localAddress() {
    return localAddress;
  }

  /** Whether the system has said, since the last call, that nothing listens at the far end. */
  public boolean takeUnreachable() {
    boolean was = unreachable;
    unreachable = false;
    return was;
  }

  /** Takes one datagram into {@link #datagram}, and returns its source, or null if none waits. */
  @NotInlined
  public @Nullable InetSocketAddress receive() {
    in.clear();
    InetSocketAddress source = null;
    try {
      if (connectedTo == null) {
        source = (InetSocketAddress) channel.receive(in);
      } else if (channel.read(in) > 0) {
        source = connectedTo;
      }
    } catch (IOException e) {
      note(e);
    }
    in.flip();
    return source;
  }

  /** The datagram that came last. */
  public ByteBuffer datagram() {
    return in;
  }

  /** Sends a whole datagram, and returns whether the system took it. */
  @NotInlined
  public boolean send(ByteBuffer datagram, InetSocketAddress to) {
    try {
      return (connectedTo == null ? channel.send(datagram, to) : channel.write(datagram)) > 0;
    } catch (IOException e) {
      note(e);
      return false;
    }
  }

  boolean sendFrames(long key, ByteBuffer frames, InetSocketAddress to) {
    return send(Packet.FRAME.begin(out, key).put(frames).flip(), to);
  }

  void sendBye(long key, InetSocketAddress to) {
    send(Packet.BYE.begin(out, key).flip(), to);
  }

  /** What follows the header of {@link #datagram}. */
  UnsafeBuffer body() {
    return body;
  }

  int bodyLength() {
    return in.limit() - Packet.HEADER_LENGTH;
  }

  int bufferLength() {
    return bufferLength;
  }

  DatagramChannel channel() {
    return channel;
  }

  /** Any other error is an outage, which counts as loss until the link's timeout. */
  private void note(IOException error) {
    unreachable |= error instanceof PortUnreachableException;
  }

  @Override
  public void close() {
    CloseHelper.quietClose(channel);
  }
}
