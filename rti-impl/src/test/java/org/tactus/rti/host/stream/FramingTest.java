package org.tactus.rti.host.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.junit.jupiter.api.Test;
import org.tactus.rti.link.Link;

class FramingTest {
  private static final int SEEDS = Integer.getInteger("tactus.seeds", 300);

  private final List<ByteBuffer> received = new ArrayList<>();

  private void keep(DirectBuffer buffer, int offset, int length) {
    received.add(ByteBuffer.wrap(copy(buffer, offset, length)));
  }

  private static byte[] copy(DirectBuffer buffer, int offset, int length) {
    byte[] bytes = new byte[length];
    buffer.getBytes(offset, bytes);
    return bytes;
  }

  @Test
  void messagesSurviveAnyCuttingOfTheStream() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      Loop pipe = new Loop(random);
      Backlog backlog = new Backlog();
      Deframer deframer = new Deframer();
      List<ByteBuffer> sent = new ArrayList<>();
      received.clear();
      for (int i = 0; i < 40; i++) {
        byte[] bytes = new byte[random.nextInt(random.nextInt(10) == 0 ? 70_000 : 9)];
        random.nextBytes(bytes);
        sent.add(ByteBuffer.wrap(bytes));
        backlog.add(new UnsafeBuffer(bytes), 0, bytes.length);
        backlog.drainTo(pipe);
      }
      backlog.addFarewell("adiós");
      while (deframer.ending() == null) {
        backlog.drainTo(pipe);
        int most = received.size() + 3;
        deframer.read(pipe, this::keep, 3);
        assertThat(received.size()).isLessThanOrEqualTo(most);
      }
      assertThat(received).as("seed %d", seed).isEqualTo(sent);
      assertThat(deframer.ending()).isEqualTo("adiós");
    }
  }

  @Test
  void aClaimedLengthCostsNoMemory() {
    Loop pipe = new Loop(new Random(0));
    pipe.pieces.add(prefixed(Link.MAX_MESSAGE_LENGTH));
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    new Deframer().read(pipe, this::keep, 1);
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(1 << 20);
    assertThat(pipe.pieces).isEmpty();
  }

  @Test
  void aLengthPastTheLimitEndsTheStream() {
    for (int length : List.of(Link.MAX_MESSAGE_LENGTH + 1, Integer.MAX_VALUE, Integer.MIN_VALUE)) {
      Loop pipe = new Loop(new Random(0));
      pipe.pieces.add(prefixed(length));
      Deframer deframer = new Deframer();
      deframer.read(pipe, this::keep, 1);
      assertThat(deframer.ending()).contains("longer than the limit");
    }
    assertThat(received).isEmpty();
  }

  @Test
  void aHandlerThatThrowsLosesOnlyItsOwnMessage() {
    Loop pipe = new Loop(new Random(0));
    pipe.pieces.add(new byte[] {1, 0, 0, 0, 7, 1, 0, 0, 0, 8});
    Deframer deframer = new Deframer();
    assertThatThrownBy(() -> deframer.read(pipe, (buffer, at, n) -> buffer.getByte(-1), 9))
        .isInstanceOf(IndexOutOfBoundsException.class);
    deframer.read(pipe, this::keep, 9);
    assertThat(received).containsExactly(ByteBuffer.wrap(new byte[] {8}));
  }

  private static byte[] prefixed(int length) {
    return ByteBuffer.allocate(100).order(ByteOrder.LITTLE_ENDIAN).putInt(length).array();
  }

  /** A pipe to itself, which takes a random part of each write. */
  private static final class Loop implements Pipe {
    final Queue<byte[]> pieces = new ArrayDeque<>();
    private final Random random;

    Loop(Random random) {
      this.random = random;
    }

    @Override
    public int write(DirectBuffer buffer, int offset, int length) {
      int count = Math.min(length, random.nextInt(random.nextBoolean() ? 6 : 50_000));
      pieces.add(copy(buffer, offset, count));
      return count;
    }

    @Override
    public int read(Deframer deframer) {
      int read = 0;
      while (!pieces.isEmpty()
          && deframer.feed(new UnsafeBuffer(pieces.peek()), 0, pieces.peek().length)) {
        read += pieces.remove().length;
      }
      return read;
    }

    @Override
    public void push() {}

    @Override
    public String failure() {
      return null;
    }

    @Override
    public long lastHeardNs() {
      return 0;
    }

    @Override
    public boolean isDelivered() {
      return true;
    }

    @Override
    public void close() {}
  }
}
