package org.tactus.rti.executive.status;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.tactus.rti.executive.federation.Federation;
import org.tactus.rti.executive.federation.Member;
import org.tactus.rti.executive.federation.SynchronizationPoints.Point;
import org.tactus.rti.executive.time.MemberClock;
import org.tactus.rti.link.LinkStatus;
import org.tactus.rti.wire.StatusMessages.ClockStatus;
import org.tactus.rti.wire.StatusMessages.FederateStatus;
import org.tactus.rti.wire.StatusMessages.FederationStatus;
import org.tactus.rti.wire.StatusMessages.Traffic;
import org.tactus.rti.wire.StatusMessages.Vitals;

/**
 * Describes federations at one instant, from what the federates have reported and, for those that
 * have not, from what the executive knows.
 *
 * @param links by their numbers
 */
public record Survey(long nowNs, Map<Integer, LinkStatus> links, Function<Member, Chart> charts) {
  private static final int MOST_POINTS = 100;

  public FederationStatus of(Observed parts) {
    Federation federation = parts.federation();
    List<FederateStatus> federates =
        federation.members().stream().map(member -> federate(parts, member)).toList();
    return new FederationStatus(
        federation.name(),
        federation.timeType().name(),
        new Catalogs(federation, parts.instances()).count(),
        parts.points().pending().stream().limit(MOST_POINTS).map(Point::label).toList(),
        federates,
        Waits.in(parts, links));
  }

  private FederateStatus federate(Observed parts, Member member) {
    Chart chart = charts.apply(member);
    Optional<Vitals> vitals = chart.current(nowNs);
    return new FederateStatus(
        member.id(),
        member.name(),
        member.type(),
        clock(parts, member, vitals),
        traffic(member, chart),
        vitals,
        vitals.filter(Vitals::asked).map(Vitals::idleNs).orElse(chart.idleNs(nowNs)));
  }

  private static ClockStatus clock(Observed parts, Member member, Optional<Vitals> vitals) {
    MemberClock clock = parts.timekeeper().clock(member);
    // Grants are local, so only the federate knows whether it has had the last one.
    boolean advancing = clock.need() != null || vitals.map(Vitals::advancing).orElse(true);
    return new ClockStatus(
        clock.constrained(),
        vitals.map(Vitals::time).orElse(clock.now().toString()),
        Optional.ofNullable(advancing ? clock.request() : null).map(Object::toString),
        Optional.ofNullable(clock.regulating() ? clock.lookahead() : null).map(Object::toString),
        Optional.ofNullable(parts.timekeeper().galt(member)).map(galt -> galt.time().toString()));
  }

  private Traffic traffic(Member member, Chart chart) {
    LinkStatus link = links.get(member.link());
    if (link == null) {
      return new Traffic(member.link(), "", "closed", 0, 0, 0, 0);
    }
    return new Traffic(
        member.link(),
        link.peer().host(),
        link.peer().transport(),
        link.messagesIn() - chart.reports(),
        link.messagesOut() - chart.questions(),
        link.shedMessages(),
        link.backlogBytes());
  }
}
