package org.tactus.rti.operator;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.tactus.rti.wire.StatusMessages.ClockStatus;
import org.tactus.rti.wire.StatusMessages.FederateStatus;
import org.tactus.rti.wire.StatusMessages.FederationStatus;
import org.tactus.rti.wire.StatusMessages.Traffic;
import org.tactus.rti.wire.StatusMessages.Vitals;

/** A report as lines for a terminal. */
public final class ReportText {
  private static final List<String> HEADINGS =
      List.of(
          "FEDERATE",
          "TYPE",
          "MODE",
          "TIME",
          "ASKED",
          "LOOKAHEAD",
          "GALT",
          "RO",
          "TSO",
          "BACKLOG",
          "SENT/S",
          "RECV/S",
          "IDLE");
  private static final int TEXT_COLUMNS = 3;

  private ReportText() {}

  /** A table of federates for each federation. */
  public static List<String> status(Report report) {
    return eachFederation(report, federation -> status(report, federation));
  }

  /** The waits of each federation, those that are stuck first. */
  public static List<String> why(Report report) {
    return eachFederation(report, federation -> why(report, federation));
  }

  private static List<String> eachFederation(
      Report report, Function<FederationStatus, List<String>> section) {
    List<String> lines = new ArrayList<>();
    for (FederationStatus federation : report.federations()) {
      if (!lines.isEmpty()) {
        lines.add("");
      }
      lines.addAll(section.apply(federation));
    }
    return lines.isEmpty() ? List.of("The executive has no federations.") : lines;
  }

  private static List<String> status(Report report, FederationStatus federation) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "Federation %s: %s, %s, %s"
            .formatted(
                Words.name(federation.name()),
                Words.count(federation.federates().size(), "federate"),
                Words.count(federation.instances(), "instance"),
                federation.timeType().isEmpty()
                    ? "no time type yet"
                    : Words.name(federation.timeType())));
    if (!federation.federates().isEmpty()) {
      List<List<String>> rows = new ArrayList<>(List.of(HEADINGS));
      federation.federates().forEach(federate -> rows.add(row(report, federate)));
      lines.addAll(aligned(rows));
    }
    if (!federation.points().isEmpty()) {
      lines.add(
          "  Pending synchronization points: "
              + Words.list(federation.points().stream().map(Words::name).toList()));
    }
    if (report.stalls(federation).stream().anyMatch(Stall::stuck)) {
      lines.add("  Some federates are waiting; 'tactus why' says for what.");
    }
    return lines;
  }

  private static List<String> row(Report report, FederateStatus federate) {
    ClockStatus clock = federate.clock();
    Optional<Vitals> vitals = federate.vitals();
    String mode = (clock.lookahead().isPresent() ? "R" : "") + (clock.constrained() ? "C" : "");
    return List.of(
        Words.name(federate.name()),
        Words.name(federate.type()),
        mode.isEmpty() ? "-" : mode,
        Words.time(clock.time()),
        clock.request().map(Words::time).orElse("-"),
        clock.lookahead().map(Words::time).orElse("-"),
        clock.galt().map(Words::time).orElse("-"),
        vitals.map(known -> Integer.toString(known.receiveOrder())).orElse("?"),
        vitals.map(known -> Integer.toString(known.timestampOrder())).orElse("?"),
        Words.size(federate.traffic().backlogBytes()),
        String.format(Locale.ROOT, "%.0f", report.rate(federate, Traffic::sent)),
        String.format(Locale.ROOT, "%.0f", report.rate(federate, Traffic::received)),
        Words.duration(federate.idleNs()) + (vitals.isEmpty() ? ", no answer" : ""));
  }

  private static List<String> aligned(List<List<String>> rows) {
    int[] widths = new int[HEADINGS.size()];
    for (List<String> row : rows) {
      for (int column = 0; column < widths.length; column++) {
        widths[column] = Math.max(widths[column], row.get(column).length());
      }
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        String cell = row.get(column);
        String gap = " ".repeat(widths[column] - cell.length());
        line.append("  ").append(column < TEXT_COLUMNS ? cell + gap : gap + cell);
      }
      lines.add(line.toString());
    }
    return lines;
  }

  private static List<String> why(Report report, FederationStatus federation) {
    String title = "Federation " + Words.name(federation.name());
    List<Stall> stalls = report.stalls(federation);
    List<String> lines = new ArrayList<>();
    if (stalls.isEmpty()) {
      lines.add(title + ": no federate waits for another.");
      Hints.of(federation).forEach(hint -> lines.add("  " + hint));
      return lines;
    }
    lines.add(
        stalls.stream().anyMatch(Stall::stuck)
            ? title + " is stalled:"
            : title + " is moving. No wait lasted " + Words.duration(report.spanNs()) + ":");
    for (Stall stall : stalls.stream().filter(Stall::stuck).toList()) {
      lines.add("  [" + stall.kind().label + "] " + stall.explanation());
      lines.add("    Cure: " + stall.cure());
    }
    for (Stall stall : stalls.stream().filter(each -> !each.stuck()).toList()) {
      lines.add("  [" + stall.kind().label + ", passing] " + stall.explanation());
    }
    return lines;
  }
}
