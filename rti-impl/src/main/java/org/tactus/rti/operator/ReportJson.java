package org.tactus.rti.operator;

import java.util.List;
import java.util.Optional;
import org.tactus.rti.wire.StatusMessages.ClockStatus;
import org.tactus.rti.wire.StatusMessages.FederateStatus;
import org.tactus.rti.wire.StatusMessages.FederationStatus;
import org.tactus.rti.wire.StatusMessages.Traffic;
import org.tactus.rti.wire.StatusMessages.Vitals;

/** A report as JSON. The records here are its format, which users' scripts rely on. */
public final class ReportJson {
  /** Rises when a field is removed or changes its meaning. */
  private static final int VERSION = 1;

  record Root(int version, double intervalSeconds, List<Federation> federations) {}

  record Federation(
      String name,
      Optional<String> timeType,
      int instances,
      List<String> synchronizationPoints,
      List<Federate> federates,
      List<Waiting> waits) {}

  record Federate(
      String name,
      String type,
      int handle,
      String host,
      String transport,
      boolean answers,
      double idleSeconds,
      boolean regulating,
      boolean constrained,
      Object time,
      Optional<Object> requestedTime,
      Optional<Object> lookahead,
      Optional<Object> galt,
      Queues queues,
      Messages messages) {}

  record Queues(
      Optional<Integer> receiveOrder,
      Optional<Integer> timestampOrder,
      Optional<Integer> otherCallbacks,
      Optional<Long> bytes,
      long backlogBytes) {}

  record Messages(
      long sent, long received, long shed, double sentPerSecond, double receivedPerSecond) {}

  record Waiting(
      String kind,
      boolean stuck,
      List<String> waiters,
      List<String> culprits,
      String explanation,
      String cure) {}

  private ReportJson() {}

  public static String of(Report report) {
    List<Federation> federations =
        report.federations().stream().map(each -> federation(report, each)).toList();
    return Json.of(new Root(VERSION, rounded(report.spanNs() / 1e9), federations));
  }

  private static Federation federation(Report report, FederationStatus federation) {
    return new Federation(
        federation.name(),
        Optional.of(federation.timeType()).filter(name -> !name.isEmpty()),
        federation.instances(),
        federation.points(),
        federation.federates().stream().map(each -> federate(report, each)).toList(),
        report.stalls(federation).stream().map(ReportJson::waiting).toList());
  }

  private static Federate federate(Report report, FederateStatus federate) {
    ClockStatus clock = federate.clock();
    Traffic traffic = federate.traffic();
    Optional<Vitals> vitals = federate.vitals();
    return new Federate(
        federate.name(),
        federate.type(),
        federate.handle(),
        traffic.host(),
        traffic.transport(),
        vitals.isPresent(),
        rounded(federate.idleNs() / 1e9),
        clock.lookahead().isPresent(),
        clock.constrained(),
        time(clock.time()),
        clock.request().map(ReportJson::time),
        clock.lookahead().map(ReportJson::time),
        clock.galt().map(ReportJson::time),
        new Queues(
            vitals.map(Vitals::receiveOrder),
            vitals.map(Vitals::timestampOrder),
            vitals.map(Vitals::notices),
            vitals.map(Vitals::queuedBytes),
            traffic.backlogBytes()),
        new Messages(
            traffic.sent(),
            traffic.received(),
            traffic.shed(),
            rounded(report.rate(federate, Traffic::sent)),
            rounded(report.rate(federate, Traffic::received))));
  }

  private static Waiting waiting(Stall stall) {
    return new Waiting(
        stall.kind().label,
        stall.stuck(),
        stall.waiters(),
        stall.culprits(),
        stall.explanation(),
        stall.cure());
  }

  private static Object time(String text) {
    return Words.number(text).<Object>map(value -> value).orElse(text);
  }

  private static double rounded(double value) {
    return Math.rint(value * 1000) / 1000;
  }
}
