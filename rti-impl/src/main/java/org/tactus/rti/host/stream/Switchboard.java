package org.tactus.rti.host.stream;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.agrona.DirectBuffer;
import org.agrona.collections.Int2ObjectHashMap;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.host.stream.Line.State;
import org.tactus.rti.jit.NotInlined;
import org.tactus.rti.link.Hub;
import org.tactus.rti.link.LinkStatus;
import org.tactus.rti.link.MessageHandler;
import org.tactus.rti.link.Outbound;
import org.tactus.rti.link.Peer;

/**
 * The executive's end of all links: one round over them is one duty cycle of the hub. It keeps
 * memory bounded by not reading a link whose last message went to one that is far behind. One
 * thread at a time may use it.
 */
public final class Switchboard implements Outbound {
  /** With this backlog, best-effort messages are shed. */
  static final int SHED_BYTES = 512 << 10;

  /** With this backlog, senders are held back, until it is down to {@link #SHED_BYTES}. */
  static final int HOLD_BYTES = 1 << 20;

  /** The hub's own messages have no sender to hold back, so past this the link must end. */
  static final int MAX_UNCAUSED_BYTES = 128 << 20;

  /** How long an unhurried message may wait, and how many bytes of them. */
  public static final long UNHURRIED_NS = TimeUnit.MILLISECONDS.toNanos(20);

  private static final int UNHURRIED_BYTES = 16 << 10;
  private static final int LONE_BYTES = 2 << 10;
  private static final int MESSAGES_PER_TURN = 256;
  private static final int MAX_LOGGED_FAULTS = 100;
  private static final long STALL_NS = TimeUnit.SECONDS.toNanos(1);
  private static final long LINGER_NS = TimeUnit.SECONDS.toNanos(2);

  private final Int2ObjectHashMap<Line> byNumber = new Int2ObjectHashMap<>();
  private final List<Line> lines = new ArrayList<>();
  private final MessageHandler toHub = this::deliver;
  private final Hub hub;
  private @Nullable Line reading;
  private int lastNumber;
  private int faults;
  private long nowNs;
  private boolean backlogged;
  private boolean dawdling;
  private int recipients;
  private int lastRecipient;
  private long offeredBytes;

  /** Makes a switchboard and its hub. */
  public Switchboard(Function<Outbound, Hub> hubs) {
    hub = hubs.apply(this);
  }

  /** The hub, for tasks on the thread that runs the cycles. */
  public Hub hub() {
    return hub;
  }

  /** How many links there are, counting those that still linger. */
  public int size() {
    return lines.size();
  }

  /** Whether the last cycle left something that waits for room in a pipe. */
  public boolean isBacklogged() {
    return backlogged;
  }

  /** Whether the last cycle left unhurried messages waiting. */
  public boolean isDawdling() {
    return dawdling;
  }

  /** The one link that the last cycle wrote to, or 0 if there was none, or several, or a flood. */
  public int soleRecipient() {
    return recipients == 1 && offeredBytes <= LONE_BYTES ? lastRecipient : 0;
  }

  @Override
  public List<LinkStatus> status(long nowNs) {
    return lines.stream().filter(l -> l.state == State.OPEN).map(l -> l.status(nowNs)).toList();
  }

  /** Adds a link, whose pipe the switchboard closes in the end. */
  public void open(Pipe pipe, Peer peer, long nowNs) {
    Line line = new Line(++lastNumber, pipe, peer, nowNs);
    lines.add(line);
    byNumber.put(line.number, line);
    hub.onOpen(line.number, peer, nowNs);
  }

  /** Reads each link, ends the hub's cycle and writes each link. Returns zero if all was quiet. */
  @NotInlined
  public int cycle(long nowNs) {
    this.nowNs = nowNs;
    int work = 0;
    for (int i = 0; i < lines.size(); i++) {
      work += read(lines.get(i));
    }
    try {
      hub.endCycle(nowNs);
    } catch (RuntimeException e) {
      reportFault("Failed at the end of a duty cycle", e);
    }
    backlogged = false;
    dawdling = false;
    recipients = 0;
    offeredBytes = 0;
    for (int i = lines.size() - 1; i >= 0; i--) {
      Line line = lines.get(i);
      work += write(line);
      if (line.state == State.LINGERING && isOver(line)) {
        lines.remove(i);
        line.backlog.clear();
        line.pipe.close();
        work++;
      }
    }
    return work;
  }

  /** Ends every link. Further cycles tell the hub and the federates. */
  public void closeAll(String reason) {
    for (Line line : lines) {
      close(line.number, reason);
    }
  }

  /** Frees the pipes that are left, without a word to anyone. */
  public void abandon() {
    lines.forEach(line -> line.pipe.close());
    lines.clear();
    byNumber.clear();
  }

  @Override
  public void send(int link, DirectBuffer buffer, int offset, int length) {
    send(link, buffer, offset, length, true);
  }

  @Override
  public void sendUnhurried(int link, DirectBuffer buffer, int offset, int length) {
    send(link, buffer, offset, length, false);
  }

  @NotInlined
  private void send(int link, DirectBuffer buffer, int offset, int length, boolean urgent) {
    Line line = byNumber.get(link);
    if (line == null) {
      return;
    }
    line.urgent |= urgent;
    boolean wasBehind = line.backlog.length() > HOLD_BYTES;
    if (!queue(line, buffer, offset, length) || line.backlog.length() <= HOLD_BYTES) {
      return;
    }
    if (reading != null) {
      holdBack(reading, line);
    } else if (wasBehind && (line.uncausedBytes += length) > MAX_UNCAUSED_BYTES) {
      close(
          link, "it left " + (MAX_UNCAUSED_BYTES >> 20) + " MB of the executive's notices unread");
    }
  }

  @Override
  public void sendBestEffort(int link, DirectBuffer buffer, int offset, int length) {
    Line line = byNumber.get(link);
    if (line == null) {
      return;
    }
    if (line.backlog.length() < SHED_BYTES) {
      line.urgent = true;
      queue(line, buffer, offset, length);
    } else if (line.shed++ == 0) {
      log(Level.WARNING, hub.describe(link) + " is behind, so best-effort messages to it are shed");
    }
  }

  @Override
  public void close(int link, String reason) {
    Line line = byNumber.get(link);
    if (line != null) {
      line.backlog.addFarewell("the executive ended the link: " + reason);
      end(line, reason);
    }
  }

  private boolean queue(Line line, DirectBuffer buffer, int offset, int length) {
    try {
      line.backlog.add(buffer, offset, length);
      line.messagesOut++;
      return true;
    } catch (OutOfMemoryError e) {
      line.backlog.clear();
      end(line, "the executive's heap has no room for a message of " + length + " bytes to it");
      log(Level.ERROR, hub.describe(line.number) + " is dropped: " + line.reason + "; raise -Xmx");
      return false;
    }
  }

  /** Of several receivers that are behind, waits for the worst, so that none grows unchecked. */
  private static void holdBack(Line sender, Line receiver) {
    if (sender.heldBy == null || sender.heldBy.backlog.length() < receiver.backlog.length()) {
      sender.heldBy = receiver;
    }
    sender.deframer.pause();
  }

  private void end(Line line, String reason) {
    byNumber.remove(line.number);
    line.state = State.ENDED;
    line.urgent = true;
    line.reason = reason;
    line.deframer.pause();
  }

  private int read(Line line) {
    int work = line.state == State.OPEN ? readOpen(line) : 0;
    if (line.state == State.ENDED) {
      line.state = State.LINGERING;
      line.progressNs = nowNs;
      try {
        hub.onClose(line.number, line.reason, nowNs);
      } catch (RuntimeException e) {
        reportFault("Failed to close link " + line.number, e);
      }
      work++;
    }
    return work;
  }

  @NotInlined
  private int readOpen(Line line) {
    String lost = line.pipe.failure();
    Line holder = line.heldBy;
    // What a lost federate left in its pipe is bounded, and the others must hear of the loss.
    if (holder != null && lost == null && isFarBehind(holder)) {
      return 0;
    }
    line.heldBy = null;
    reading = line;
    int read;
    try {
      read = line.deframer.read(line.pipe, toHub, MESSAGES_PER_TURN);
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      reportFault("Failed on a message from " + hub.describe(line.number), e);
      close(line.number, "its message could not be handled (" + e + ")");
      return 1;
    } finally {
      reading = null;
    }
    String ending = line.deframer.ending();
    if (ending != null) {
      line.backlog.clear();
      close(line.number, LogText.of(ending));
    } else if (lost != null && read == 0 && line.state == State.OPEN) {
      line.backlog.clear();
      end(line, lost);
    }
    return read;
  }

  private static boolean isFarBehind(Line line) {
    return line.state == State.OPEN && line.backlog.length() > SHED_BYTES;
  }

  private void deliver(DirectBuffer buffer, int offset, int length) {
    Line line = reading;
    if (line != null) {
      line.messagesIn++;
      hub.onMessage(line.number, buffer, offset, length, nowNs);
    }
  }

  @NotInlined
  private int write(Line line) {
    int work = line.state == State.ENDED ? 1 : 0;
    if (line.backlog.length() == 0) {
      if (line.state == State.OPEN) {
        line.progressNs = nowNs;
      }
      return work;
    }
    if (!line.urgent
        && line.backlog.length() < UNHURRIED_BYTES
        && nowNs - line.progressNs < UNHURRIED_NS) {
      dawdling = true;
      return work;
    }
    offeredBytes += line.backlog.length();
    if (line.backlog.drainTo(line.pipe)) {
      line.progressNs = nowNs;
      recipients++;
      lastRecipient = line.number;
      work++;
    }
    line.urgent = line.backlog.length() > 0;
    backlogged |= line.urgent;
    if (line.state == State.OPEN) {
      watchStall(line);
    }
    return work;
  }

  private void watchStall(Line line) {
    if (!isFarBehind(line)) {
      line.uncausedBytes = 0;
      if (line.stallLogged) {
        line.stallLogged = false;
        log(Level.INFO, hub.describe(line.number) + " reads again" + shedSoFar(line));
      }
    } else if (!line.stallLogged && nowNs - line.progressNs > STALL_NS) {
      List<String> held =
          lines.stream().filter(l -> l.heldBy == line).map(l -> hub.describe(l.number)).toList();
      if (!held.isEmpty()) {
        line.stallLogged = true;
        log(
            Level.WARNING,
            "%s has stalled with %d KB unread, and holds back %s%s"
                .formatted(
                    hub.describe(line.number),
                    line.backlog.length() >> 10,
                    String.join(", ", held),
                    shedSoFar(line)));
      }
    }
  }

  private static String shedSoFar(Line line) {
    return line.shed == 0 ? "" : "; " + line.shed + " best-effort messages to it were shed";
  }

  private boolean isOver(Line line) {
    return (line.backlog.length() == 0 && line.pipe.isDelivered())
        || line.pipe.failure() != null
        || nowNs - line.progressNs > LINGER_NS;
  }

  /** A fault in one federation must neither stop the others nor fill the disk. */
  private void reportFault(String what, Throwable fault) {
    if (faults < MAX_LOGGED_FAULTS) {
      faults++;
      logger().log(Level.ERROR, LogText.of(what), fault);
    }
  }

  private static void log(Level level, String text) {
    logger().log(level, LogText.of(text));
  }

  // Looked up late, as starting the logging system takes longer than starting an executive.
  private static Logger logger() {
    return System.getLogger(Switchboard.class.getName());
  }
}
