package org.tactus.rti.federate.session;

import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RTIinternalError;
import java.lang.System.Logger.Level;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.clock.TimeType;
import org.tactus.rti.jit.NotInlined;
import org.tactus.rti.link.Link;
import org.tactus.rti.link.MessageHandler;
import org.tactus.rti.link.Waiter;
import org.tactus.rti.wire.FederationMessages.Done;
import org.tactus.rti.wire.FederationMessages.Refusal;
import org.tactus.rti.wire.FederationMessages.Resign;
import org.tactus.rti.wire.FrameReader;
import org.tactus.rti.wire.FrameWriter;
import org.tactus.rti.wire.Limits;
import org.tactus.rti.wire.RecordCodec;
import org.tactus.rti.wire.sbe.Exchange;

/**
 * The federate's traffic with the executive. A send never blocks, so that a service is atomic: what
 * the link refuses waits here, and the caller is held back once its service is over.
 */
public final class Channel {
  /** Queued callbacks may take this much memory before the federate's own calls are refused. */
  public static final long QUEUE_LIMIT = Math.max(32 << 20, Runtime.getRuntime().maxMemory() / 4);

  private static final int BATCH = 256;
  private static final long REPLY_STEP_NS = TimeUnit.MILLISECONDS.toNanos(5);
  private static final int REFUSAL = RecordCodec.code(Refusal.class);

  /** Takes what comes off the link. */
  public interface Receiver {
    void onFrame(FrameReader.Frame frame, FrameReader reader);

    /** Runs after each round over the link. */
    void settle();

    @Nullable TimeType timeType();

    long queuedBytes();

    /** Runs once, when the link has broken. */
    void lost(String reason);
  }

  /** Local work that may take long, and does not touch the channel. */
  public interface Errand<T> {
    T run() throws RTIexception;
  }

  private final Link link;
  private final Receiver receiver;
  private final Waiter replyWaiter;
  private final FrameWriter writer = new FrameWriter();
  private final FrameReader reader = new FrameReader();
  private final MessageHandler handler = this::onMessage;
  private final Queue<DirectBuffer> overflow = new ArrayDeque<>();
  private @Nullable Runnable onReply;
  private @Nullable Refusal refusal;
  private @Nullable String failure;
  private boolean ended;
  private boolean polling;
  private boolean onErrand;
  private boolean inBurst;
  private boolean flushWanted;
  private boolean more;
  private int handled;
  private long arrivals;
  private long activity;
  private long pumps;

  public Channel(Link link, Receiver receiver) {
    this.link = link;
    this.receiver = receiver;
    replyWaiter = link.newWaiter();
  }

  /** For encoding a message that is sent before anything else is encoded. */
  public FrameWriter writer() {
    return writer;
  }

  public long nextArrival() {
    return ++arrivals;
  }

  public long arrivals() {
    return arrivals;
  }

  /** Changes whenever something is sent or received. */
  public long activity() {
    return activity;
  }

  /** Changes whenever the link is read. */
  public long pumps() {
    return pumps;
  }

  /** Whether the last round stopped at its limit, with messages left on the link. */
  public boolean hasMore() {
    return more;
  }

  public boolean ended() {
    return ended;
  }

  /** Whether the link has refused something, which waits here. */
  public boolean congested() {
    return !ended && !overflow.isEmpty();
  }

  public boolean holdsOutput() {
    return !ended && (!overflow.isEmpty() || link.holdsOutput());
  }

  /** Whether the link holds something that was to go at once. TSO messages can wait longer. */
  public boolean owesOutput() {
    flushWanted = flushWanted && holdsOutput();
    return flushWanted;
  }

  /** Sends a message, which may wait for others to fill a packet. */
  @NotInlined
  public void send(FrameWriter frame) {
    activity++;
    if (!ended
        && (polling || !overflow.isEmpty() || !link.offer(frame.buffer(), 0, frame.length()))) {
      overflow.add(new UnsafeBuffer(frame.toBytes()));
    }
  }

  /** Flushes unless this is a later message of a burst, so that a lone one is never delayed. */
  public void flushIfLone() {
    flushWanted = true;
    if (!inBurst) {
      flush();
      inBurst = true;
    }
  }

  /** Sends a rare message at once, and waits for nothing. */
  public void tell(Record message) {
    send(writer.control(Exchange.ONE_WAY, message));
    flush();
  }

  @NotInlined
  public void flush() {
    flushWanted = true;
    if (!polling && !ended) {
      drain();
      link.flush();
    }
  }

  /** Keeps the link alive without reading it. */
  public void keepAlive() {
    if (!ended) {
      flush();
      link.keepAlive();
      inBurst = false;
    }
  }

  /** Runs an errand under the ambassador's lock, while {@link #keepAliveOnErrand} may be called. */
  public <T> T aside(Errand<T> errand) throws RTIexception {
    setOnErrand(true);
    try {
      return errand.run();
    } finally {
      setOnErrand(false);
    }
  }

  /** For a thread without the lock: keeps the link alive if the holder is on an errand. */
  public synchronized void keepAliveOnErrand() {
    if (onErrand) {
      keepAlive();
    }
  }

  private synchronized void setOnErrand(boolean on) {
    onErrand = on;
  }

  /** Sends what waits, reads a batch from the link, and returns how much was done. */
  @NotInlined
  public int pump() {
    if (ended) {
      return 0;
    }
    pumps++;
    inBurst = false;
    handled = 0;
    int work = drain();
    polling = true;
    try {
      work += link.poll(handler, BATCH);
    } finally {
      polling = false;
    }
    more = handled >= BATCH;
    activity += work;
    String reason = failure != null ? failure : link.failure();
    if (reason != null) {
      fail(reason);
      return 1;
    }
    receiver.settle();
    if (!overflow.isEmpty()) {
      flush();
    }
    return work;
  }

  /** Lets the receiver say what a delivery has left it waiting for, without reading the link. */
  public void settle() {
    receiver.settle();
  }

  /** Refuses a send when the link is full and nothing more can be read to make way. */
  public void requireRoom() throws RTIinternalError {
    if (!overflow.isEmpty()) {
      requireQueueRoom();
    }
  }

  public boolean queueIsFull() {
    return receiver.queuedBytes() >= QUEUE_LIMIT;
  }

  public void requireQueueRoom() throws RTIinternalError {
    if (queueIsFull()) {
      throw new RTIinternalError(
          "Undelivered messages fill "
              + (QUEUE_LIMIT >> 20)
              + " MB, a quarter of the heap. Evoke callbacks, advance time, or raise -Xmx");
    }
  }

  /** Makes a rare call, and waits until the executive has carried it out. */
  public void call(Record request) throws RTIexception {
    call(request, Done.class);
  }

  public <R extends Record> R call(Record request, Class<R> replyType) throws RTIexception {
    return call(request, replyType, reply -> {});
  }

  /** Like the others, but {@code onArrival} gets the reply before any message behind it is read. */
  public <R extends Record> R call(Record request, Class<R> replyType, Consumer<R> onArrival)
      throws RTIexception {
    if (!(request instanceof Resign)) {
      requireQueueRoom();
    }
    writer.control(Exchange.CALL, request);
    if (writer.length() > Limits.PAYLOAD_LENGTH) {
      throw new RTIinternalError(Limits.tooLarge(writer.length()));
    }
    List<R> replies = new ArrayList<>(1);
    refusal = null;
    onReply =
        () -> {
          replies.add(reader.control(replyType, receiver.timeType()));
          onArrival.accept(replies.get(0));
        };
    send(writer);
    flush();
    awaitReply();
    if (refusal != null) {
      throw exceptionOf(refusal);
    }
    if (replies.isEmpty()) {
      throw new NotConnected("The connection to the executive is lost: " + failure);
    }
    return replies.get(0);
  }

  /** From now on the link is left alone. */
  public void end() {
    flush();
    ended = true;
    overflow.clear();
  }

  private void awaitReply() {
    replyWaiter.reset();
    boolean interrupted = Thread.interrupted();
    while (onReply != null && !ended) {
      if (receiver.queuedBytes() > QUEUE_LIMIT + QUEUE_LIMIT / 2 + Limits.PAYLOAD_LENGTH) {
        fail("undelivered messages outgrew the heap during a call; evoke more, or raise -Xmx");
      } else if (pump() > 0) {
        replyWaiter.reset();
      } else {
        replyWaiter.idle(REPLY_STEP_NS);
        interrupted |= Thread.interrupted();
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private int drain() {
    int sent = 0;
    for (DirectBuffer next = overflow.peek();
        next != null && link.offer(next, 0, next.capacity());
        next = overflow.peek()) {
      overflow.remove();
      sent++;
    }
    return sent;
  }

  @NotInlined
  private void onMessage(DirectBuffer buffer, int offset, int length) {
    handled++;
    if (failure != null) {
      return;
    }
    try {
      FrameReader.Frame frame = reader.wrap(buffer, offset, length);
      if (frame != FrameReader.Frame.CONTROL || reader.exchange() != Exchange.REPLY) {
        receiver.onFrame(frame, reader);
        return;
      }
      Runnable reply = Objects.requireNonNull(onReply, "a reply to no call");
      onReply = null;
      if (reader.code() == REFUSAL) {
        refusal = reader.control(Refusal.class, null);
      } else {
        reply.run();
      }
    } catch (RuntimeException e) {
      System.getLogger(Channel.class.getName()).log(Level.DEBUG, "A bad message", e);
      failure = "a message from the executive could not be handled: " + e;
    }
  }

  private void fail(String reason) {
    failure = reason;
    ended = true;
    overflow.clear();
    receiver.lost(reason);
  }

  private static RTIexception exceptionOf(Refusal refusal) {
    try {
      return Class.forName(
              RTIexception.class.getPackageName() + "." + refusal.exception(),
              false,
              RTIexception.class.getClassLoader())
          .asSubclass(RTIexception.class)
          .getConstructor(String.class)
          .newInstance(refusal.message());
    } catch (ReflectiveOperationException | ClassCastException e) {
      return new RTIinternalError(refusal.message(), e);
    }
  }
}
