package org.tactus.rti.operator;

import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.tactus.rti.wire.StatusMessages.Cause;
import org.tactus.rti.wire.StatusMessages.FederateStatus;
import org.tactus.rti.wire.StatusMessages.FederationStatus;
import org.tactus.rti.wire.StatusMessages.Snapshot;
import org.tactus.rti.wire.StatusMessages.Traffic;
import org.tactus.rti.wire.StatusMessages.Wait;

/** A snapshot beside an earlier one, which gives rates, and tells a stall from a passing wait. */
public final class Report {
  private final Snapshot before;
  private final Snapshot now;
  private final String designator;

  /** By link, as a restore changes handles. */
  private final Map<Integer, Traffic> earlierTraffic;

  /** The designator goes into the commands that cures suggest; see {@link Desk#designator}. */
  public Report(Snapshot before, Snapshot now, String designator) {
    this.designator = designator;
    this.before = before;
    this.now = now;
    earlierTraffic =
        before.federations().stream()
            .flatMap(federation -> federation.federates().stream())
            .map(FederateStatus::traffic)
            .collect(toMap(Traffic::link, traffic -> traffic));
  }

  /** The same, of one federation alone. */
  public Report only(String name) throws IOException {
    List<FederationStatus> found =
        federations().stream().filter(each -> each.name().equals(name)).toList();
    if (found.isEmpty()) {
      List<String> names = federations().stream().map(each -> Words.name(each.name())).toList();
      throw new Desk.NotFound(
          "There is no federation %s; the executive has %s"
              .formatted(Words.name(name), names.isEmpty() ? "none" : Words.list(names)));
    }
    return new Report(before, new Snapshot(now.nowNs(), found), designator);
  }

  public List<FederationStatus> federations() {
    return now.federations();
  }

  public List<Stall> stalls(FederationStatus federation) {
    Explainer explainer = new Explainer(federation, designator);
    return federation.waits().stream()
        .map(wait -> explainer.explain(wait, isStuck(federation, wait)))
        .toList();
  }

  /** Whether any wait has lasted from the one snapshot to the other. */
  public boolean anyStuck() {
    return federations().stream()
        .anyMatch(each -> each.waits().stream().anyMatch(wait -> isStuck(each, wait)));
  }

  long spanNs() {
    return Math.max(1, now.nowNs() - before.nowNs());
  }

  /** By how much one of a federate's counts grows in a second. */
  double rate(FederateStatus federate, ToLongFunction<Traffic> count) {
    return growth(federate, count) * 1e9 / spanNs();
  }

  private long growth(FederateStatus federate, ToLongFunction<Traffic> count) {
    Traffic earlier = earlierTraffic.get(federate.traffic().link());
    long then = earlier == null ? 0 : count.applyAsLong(earlier);
    return Math.max(0, count.applyAsLong(federate.traffic()) - then);
  }

  private boolean isStuck(FederationStatus federation, Wait wait) {
    if (wait.cause() == Cause.BACKLOG
        && federation.federates().stream()
            .filter(each -> wait.waiters().contains(each.handle()))
            .allMatch(each -> growth(each, Traffic::sent) > 0)) {
      return false;
    }
    return before.federations().stream()
        .filter(each -> each.name().equals(federation.name()))
        .flatMap(each -> each.waits().stream())
        .anyMatch(
            earlier ->
                earlier.cause() == wait.cause()
                    && earlier.subject().equals(wait.subject())
                    && earlier.serial() == wait.serial()
                    && (wait.culprits().isEmpty()
                        || !Collections.disjoint(earlier.culprits(), wait.culprits())));
  }
}
