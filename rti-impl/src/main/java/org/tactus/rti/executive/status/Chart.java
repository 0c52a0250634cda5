package org.tactus.rti.executive.status;

import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.wire.StatusMessages.Vitals;

/** What one link has been asked and has answered. It has at most one question open. */
public final class Chart {
  /** How long a federate has to answer. */
  private static final long PATIENCE_NS = TimeUnit.MILLISECONDS.toNanos(750);

  /** How long a volunteered report stays current. */
  private static final long FRESH_NS = TimeUnit.MILLISECONDS.toNanos(1500);

  private @Nullable Vitals vitals;
  private boolean open;
  private long askedNs;
  private long reportedNs;
  private long heardNs;
  private long questions;
  private long reports;

  /** Notes that a message has come from the link. */
  public void heard(long nowNs) {
    heardNs = nowNs;
  }

  /** Opens a question, unless one is open, and says whether to send it. */
  public boolean ask(long nowNs) {
    if (open) {
      return false;
    }
    open = true;
    askedNs = nowNs;
    questions++;
    return true;
  }

  /** Takes the report that was heard last. */
  public void report(Vitals report) {
    vitals = report;
    reportedNs = heardNs;
    reports++;
    open &= !report.asked();
  }

  /** A federate that has resigned leaves its question unanswered. */
  public void resigned() {
    open = false;
    vitals = null;
  }

  /** Whether an answer is still worth waiting for. */
  public boolean awaited(long nowNs) {
    return open && nowNs - askedNs < PATIENCE_NS;
  }

  Optional<Vitals> current(long nowNs) {
    return Optional.ofNullable(vitals)
        .filter(last -> !open || (!last.asked() && nowNs - reportedNs < FRESH_NS));
  }

  /** How long ago the last call was, as far as reports and other messages show. */
  long idleNs(long nowNs) {
    if (vitals == null || heardNs != reportedNs) {
      return nowNs - heardNs;
    }
    return vitals.idleNs() + (nowNs - reportedNs);
  }

  long questions() {
    return questions;
  }

  long reports() {
    return reports;
  }
}
