package org.tactus.rti.host;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** A bad network in front of an executive: it loses, repeats, delays and reorders datagrams. */
public final class Relay implements AutoCloseable {
  /** The chance of loss and of repetition, and the least and the further random delay. */
  record Faults(double loss, double repeat, int delayMs, int jitterMs) {
    static final Faults NONE = new Faults(0, 0, 0, 0);
    static final Faults OUTAGE = new Faults(1, 0, 0, 0);
  }

  volatile Faults faults = Faults.NONE;

  /** Sees, and may change, what goes to the executive. */
  volatile UnaryOperator<byte[]> inbound = UnaryOperator.identity();

  private final InetSocketAddress executive;
  private final DatagramSocket front;
  private final Map<SocketAddress, DatagramSocket> backs = new ConcurrentHashMap<>();
  private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
  private final Random random = new Random(1);

  /** Listens on a free port of loopback. */
  public Relay(InetSocketAddress executive) throws IOException {
    this(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), executive);
  }

  private Relay(InetSocketAddress own, InetSocketAddress executive) throws IOException {
    this.executive = executive;
    front = new DatagramSocket(own);
    listen(front, this::toExecutive);
  }

  /** Takes its own host, the executive's host, their port, and the delay in milliseconds. */
  public static void main(String[] args) throws IOException {
    int port = Integer.parseInt(args[2]);
    try (Relay relay =
        new Relay(new InetSocketAddress(args[0], port), new InetSocketAddress(args[1], port))) {
      relay.faults = new Faults(0, 0, Integer.parseInt(args[3]), 5);
      System.out.println("relaying");
      System.in.readAllBytes();
    }
  }

  /** The local settings designator that leads through this relay. */
  public String designator() {
    return "address=" + Addresses.format((InetSocketAddress) front.getLocalSocketAddress());
  }

  /** Gives every federate a new port, as a NAT does that has forgotten them. */
  void forgetPorts() {
    backs.values().forEach(DatagramSocket::close);
    backs.clear();
  }

  private void toExecutive(DatagramPacket packet) {
    DatagramSocket back = backs.computeIfAbsent(packet.getSocketAddress(), this::openBack);
    forward(inbound.apply(bytes(packet)), back, executive);
  }

  private DatagramSocket openBack(SocketAddress federate) {
    try {
      DatagramSocket back =
          executive.getAddress().isLoopbackAddress()
              ? new DatagramSocket(0, executive.getAddress())
              : new DatagramSocket();
      listen(back, packet -> forward(bytes(packet), front, federate));
      return back;
    } catch (IOException e) {
      throw new IllegalStateException(e);
    }
  }

  private static byte[] bytes(DatagramPacket packet) {
    return Arrays.copyOf(packet.getData(), packet.getLength());
  }

  private void forward(byte[] bytes, DatagramSocket through, SocketAddress to) {
    Faults now = faults;
    int copies = random.nextDouble() < now.loss() ? 0 : random.nextDouble() < now.repeat() ? 2 : 1;
    for (int i = 0; i < copies; i++) {
      long delayUs = now.delayMs() * 1000L + random.nextInt(now.jitterMs() * 1000 + 1);
      var unused =
          clock.schedule(
              () -> {
                through.send(new DatagramPacket(bytes, bytes.length, to));
                return null;
              },
              delayUs,
              TimeUnit.MICROSECONDS);
    }
  }

  private static void listen(DatagramSocket socket, Consumer<DatagramPacket> handler)
      throws IOException {
    socket.setReceiveBufferSize(4 << 20);
    Thread thread =
        new Thread(
            () -> {
              DatagramPacket packet = new DatagramPacket(new byte[1 << 16], 1 << 16);
              try {
                while (true) {
                  socket.receive(packet);
                  handler.accept(packet);
                }
              } catch (IOException | RejectedExecutionException closed) {
                socket.close();
              }
            });
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void close() {
    front.close();
    forgetPorts();
    clock.shutdownNow();
  }
}
