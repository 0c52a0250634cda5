package org.tactus.rti.simulation;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.tactus.rti.executive.ClassPathTimeTypes;
import org.tactus.rti.executive.Executive;
import org.tactus.rti.executive.save.SaveStore;
import org.tactus.rti.link.Link;
import org.tactus.rti.link.MessageHandler;
import org.tactus.rti.link.Outbound;
import org.tactus.rti.link.Peer;
import org.tactus.rti.link.Waiter;

/**
 * An executive and its links in one thread. A seed decides which link is served next and how much
 * of it, so that any interleaving that FIFO links allow can occur, and occur again.
 */
final class Network implements Outbound {
  private static final int MAX_IDLE_STEPS = 100_000;

  /** Keeps saves in memory, where they outlive a network. */
  static final class Disk implements SaveStore {
    final Map<String, byte[]> files = new HashMap<>();
    boolean full;

    @Override
    public void write(String federation, String label, byte[] save) throws IOException {
      if (full) {
        throw new IOException("No space left on device");
      }
      files.put(label, save);
    }

    @Override
    public byte[] read(String federation, String label) throws IOException {
      if (!files.containsKey(label)) {
        throw new NoSuchFileException(label);
      }
      return files.get(label);
    }
  }

  /** Both directions of one link. */
  final class Wire implements Link, Waiter {
    final int number = wires.size() + 1;
    final Queue<byte[]> up = new ArrayDeque<>();
    final Queue<byte[]> down = new ArrayDeque<>();
    Consumer<byte[]> tap = frame -> {};
    String failure;
    private int idleSteps;

    @Override
    public boolean offer(DirectBuffer buffer, int offset, int length) {
      if (failure == null) {
        push(copy(buffer, offset, length));
      }
      return failure == null;
    }

    void push(byte[] frame) {
      if (up.isEmpty()) {
        loaded.add(this);
      }
      tap.accept(frame);
      up.add(frame);
      messages++;
    }

    @Override
    public int poll(MessageHandler handler, int limit) {
      int count = Math.min(down.size(), orderly ? limit : random.nextInt(4));
      for (int i = 0; i < count; i++) {
        byte[] frame = down.remove();
        handler.onMessage(new UnsafeBuffer(frame), 0, frame.length);
      }
      return count;
    }

    @Override
    public void idle(long maxNs) {
      step();
      if (++idleSteps > MAX_IDLE_STEPS) {
        throw new AssertionError("a call on link " + number + " never gets its reply");
      }
    }

    @Override
    public void reset() {
      idleSteps = 0;
    }

    @Override
    public String failure() {
      return failure;
    }

    @Override
    public Waiter newWaiter() {
      return this;
    }

    @Override
    public void close() {
      Network.this.close(number, "closed");
    }

    @Override
    public boolean holdsOutput() {
      return false;
    }

    @Override
    public void flush() {}

    @Override
    public void keepAlive() {}

    @Override
    public void wake() {}
  }

  final Random random;
  final List<Wire> wires = new ArrayList<>();
  final Executive executive;

  /** Whether every link is served in full, as by a real host with nothing else to do. */
  boolean orderly;

  /** Changes messages on their way to the federates, to show that a check can fail. */
  UnaryOperator<byte[]> tamperDown = UnaryOperator.identity();

  /** Counts the messages in both directions. */
  long messages;

  /** In an orderly network, the links that have had a message since they were last empty. */
  final Queue<Wire> mailed = new ArrayDeque<>();

  private final List<Wire> loaded = new ArrayList<>();
  private final Queue<Wire> closed = new ArrayDeque<>();
  private long nowNs;

  Network(long seed, Disk disk) {
    random = new Random(new SplittableRandom(seed).nextLong());
    executive = new Executive(this, disk, new ClassPathTimeTypes());
  }

  Wire open() {
    Wire wire = new Wire();
    wires.add(wire);
    executive.onOpen(wire.number, new Peer("simulation", "memory", false), nowNs);
    return wire;
  }

  /** Lets the executive take some of what is on its way, and perhaps end a duty cycle. */
  void step() {
    nowNs += 1000;
    for (int left = random.nextInt(4); (orderly || left > 0) && !loaded.isEmpty(); left--) {
      int at = random.nextInt(loaded.size());
      Wire wire = loaded.get(at);
      byte[] frame = wire.up.remove();
      if (wire.up.isEmpty()) {
        Collections.swap(loaded, at, loaded.size() - 1);
        loaded.remove(loaded.size() - 1);
      }
      executive.onMessage(wire.number, new UnsafeBuffer(frame), 0, frame.length, nowNs);
    }
    while (!closed.isEmpty() && closed.element().up.isEmpty()) {
      Wire wire = closed.remove();
      executive.onClose(wire.number, wire.failure, nowNs);
    }
    if (orderly || random.nextBoolean()) {
      executive.endCycle(nowNs);
    }
  }

  /** Ends a duty cycle, and says whether nothing is on its way after that. */
  boolean quiet() {
    executive.endCycle(nowNs);
    return loaded.isEmpty()
        && closed.isEmpty()
        && wires.stream().allMatch(wire -> wire.failure != null || wire.down.isEmpty());
  }

  @Override
  public void send(int link, DirectBuffer buffer, int offset, int length) {
    Wire wire = wires.get(link - 1);
    if (wire.failure == null) {
      if (orderly && wire.down.isEmpty()) {
        mailed.add(wire);
      }
      wire.down.add(tamperDown.apply(copy(buffer, offset, length)));
      messages++;
    }
  }

  @Override
  public void sendBestEffort(int link, DirectBuffer buffer, int offset, int length) {
    send(link, buffer, offset, length);
  }

  @Override
  public void close(int link, String reason) {
    Wire wire = wires.get(link - 1);
    if (wire.failure == null) {
      wire.failure = reason;
      closed.add(wire);
    }
  }

  private static byte[] copy(DirectBuffer buffer, int offset, int length) {
    byte[] frame = new byte[length];
    buffer.getBytes(offset, frame);
    return frame;
  }
}
