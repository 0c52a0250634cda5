package org.tactus.conformance.report;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import org.tactus.conformance.catalog.Case;
import org.tactus.conformance.catalog.Group;

/** The report in the form that CI servers read: a test suite for each group. */
public final class JunitXml {
  private JunitXml() {}

  /** Renders it. A failed check is a failure; a hang, a crash and a failed set-up are errors. */
  public static String of(Report report) {
    var xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml.append(opening("testsuites", "Conformance of " + report.rti(), report));
    for (Group group : report.groups()) {
      Report part = report.part(group);
      xml.append(opening("testsuite", group.toString(), part));
      part.results().forEach(result -> xml.append(testCase(result)));
      xml.append("</testsuite>\n");
    }
    return xml.append("</testsuites>\n").toString();
  }

  private static String opening(String element, String name, Report report) {
    Map<String, Long> counts =
        report.results().stream()
            .collect(groupingBy(result -> element(result.outcome()), counting()));
    return Markup.fill(
        "<%s name=\"%s\" tests=\"%s\" failures=\"%s\" errors=\"%s\" skipped=\"%s\" time=\"%s\">\n",
        element,
        name,
        report.results().size(),
        counts.getOrDefault("failure", 0L),
        counts.getOrDefault("error", 0L),
        counts.getOrDefault("skipped", 0L),
        seconds(
            report.results().stream().map(Result::duration).reduce(Duration.ZERO, Duration::plus)));
  }

  private static String testCase(Result result) {
    Case source = result.source();
    String opening =
        Markup.fill(
            "  <testcase classname=\"%s\" name=\"%s[%s]\" time=\"%s\"",
            source.method().getDeclaringClass().getName(),
            source.method().getName(),
            source.modelName(),
            seconds(result.duration()));
    if (result.outcome() == Outcome.PASSED) {
      return opening + "/>\n";
    }
    Verdict verdict = result.verdict();
    return opening
        + Markup.fill(
            ">\n    <%1$s type=\"%2$s\" message=\"%2$s: %3$s\">Clause: %4$s\nExpected: %5$s\nActual: %6$s\n%7$s</%1$s>\n  </testcase>\n",
            element(result.outcome()),
            result.outcome(),
            verdict.message(),
            source.clause(),
            verdict.expected(),
            verdict.actual(),
            verdict.detail());
  }

  private static String element(Outcome outcome) {
    return switch (outcome) {
      case PASSED -> "";
      case FAILED -> "failure";
      case HUNG, CRASHED, SET_UP_FAILED -> "error";
      case DIFFERS, SKIPPED -> "skipped";
    };
  }

  private static String seconds(Duration duration) {
    return String.format(Locale.ROOT, "%.3f", duration.toMillis() / 1000.0);
  }
}
