package org.tactus.rti.federate;

import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.federate.session.Channel;
import org.tactus.rti.federate.time.Timeline;
import org.tactus.rti.wire.StatusMessages.Vitals;

/**
 * Tells the operator's tools what the federate is doing. Calls and callbacks are only counted; the
 * keeper reads the clock when it finds that a count has changed.
 */
final class Pulse {
  private static final long VOLUNTEER_PERIOD_NS = TimeUnit.MILLISECONDS.toNanos(500);

  private final Channel channel;
  private final Dispatcher dispatcher;
  private final Sleepers sleepers;
  private final boolean evoked;
  private final Supplier<@Nullable Membership> membership;
  private long calls;
  private long seenCalls;
  private long seenCallbacks;
  private long lastCallNs = System.nanoTime();
  private long lastCallbackNs = lastCallNs;
  private long lastReportNs = lastCallNs;

  Pulse(
      Channel channel,
      Dispatcher dispatcher,
      Sleepers sleepers,
      boolean evoked,
      Supplier<@Nullable Membership> membership) {
    this.channel = channel;
    this.dispatcher = dispatcher;
    this.sleepers = sleepers;
    this.evoked = evoked;
    this.membership = membership;
  }

  void countCall() {
    calls++;
  }

  /** Dates what has happened since the last look, and returns the time. */
  long observe() {
    long nowNs = System.nanoTime();
    boolean delivered = seenCallbacks != dispatcher.callbacks();
    // A long evoke counts as calling for as long as it waits or delivers.
    if (seenCalls != calls || (evoked && (delivered || sleepers.any()))) {
      lastCallNs = nowNs;
    }
    if (delivered) {
      lastCallbackNs = nowNs;
    }
    seenCalls = calls;
    seenCallbacks = dispatcher.callbacks();
    return nowNs;
  }

  void answer() {
    report(true);
  }

  /** Reports now and then unasked, for a federate that has stopped reading its link. */
  void volunteer() {
    if (System.nanoTime() - lastReportNs > VOLUNTEER_PERIOD_NS && !channel.congested()) {
      report(false);
    }
  }

  private void report(boolean asked) {
    Membership member = membership.get();
    if (member == null) {
      return;
    }
    lastReportNs = observe();
    Timeline timeline = member.timeline();
    channel.tell(
        new Vitals(
            asked,
            timeline.now().toString(),
            timeline.advancing(),
            lastReportNs - lastCallNs,
            dispatcher.delivering() ? lastReportNs - lastCallbackNs : 0,
            dispatcher.enabled(),
            timeline.queues().receiveOrderLength(),
            timeline.queues().timestampOrderLength(),
            member.queuedNotices(),
            member.queuedBytes()));
  }
}
