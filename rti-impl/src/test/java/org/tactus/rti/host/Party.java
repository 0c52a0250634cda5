package org.tactus.rti.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.tactus.rti.link.Link;
import org.tactus.rti.link.Waiter;

/** One end of a link to a {@link RelayHub}. It numbers what it sends, and checks what it gets. */
final class Party implements AutoCloseable {
  static final int SHORTEST = 8;

  /** Longer than any test may take, so that a missed wake-up fails it. */
  private static final long FOREVER_NS = TimeUnit.MINUTES.toNanos(10);

  final Link link;
  final Waiter waiter;
  int number;
  int sent;
  int received;
  int lastLength;
  boolean gapsAllowed;
  private int lastSerial = -1;

  Party(Link link) {
    this.link = link;
    waiter = link.newWaiter();
    await(() -> number != 0);
  }

  boolean offer(int to, int length) {
    UnsafeBuffer message = new UnsafeBuffer(new byte[length]);
    message.putInt(0, to);
    message.putInt(4, sent);
    for (int i = SHORTEST; i < length; i++) {
      message.putByte(i, filling(sent, i));
    }
    boolean taken = link.offer(message, 0, length);
    sent += taken ? 1 : 0;
    return taken;
  }

  void send(int to, int length) {
    await(() -> offer(to, length));
  }

  void receive(int total) {
    await(() -> received >= total);
  }

  String awaitFailure() {
    await(() -> link.failure() != null);
    return link.failure();
  }

  int poll() {
    return link.poll(this::check, 100);
  }

  void await(BooleanSupplier done) {
    while (!done.getAsBoolean()) {
      assertThat(link.failure()).isNull();
      assertThat(Thread.currentThread().isInterrupted()).as("timed out").isFalse();
      if (poll() > 0) {
        waiter.reset();
      } else {
        waiter.idle(FOREVER_NS);
      }
    }
  }

  private void check(DirectBuffer buffer, int offset, int length) {
    if (number == 0) {
      number = buffer.getInt(offset);
      return;
    }
    int serial = buffer.getInt(offset + 4);
    if (gapsAllowed ? serial <= lastSerial : serial != lastSerial + 1) {
      throw new AssertionError("message " + serial + " came after " + lastSerial);
    }
    for (int i = SHORTEST; i < length; i++) {
      if (buffer.getByte(offset + i) != filling(serial, i)) {
        throw new AssertionError("byte " + i + " of message " + serial + " is wrong");
      }
    }
    lastSerial = serial;
    lastLength = length;
    received++;
  }

  private static byte filling(int serial, int index) {
    return (byte) (serial + index + (index >> 8) + (index >> 16));
  }

  @Override
  public void close() {
    link.close();
  }
}
