package org.tactus.conformance.report;

import static java.util.stream.Collectors.groupingBy;
import static org.tactus.conformance.fixture.Basis.REQUIRED;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.tactus.conformance.catalog.Case;
import org.tactus.conformance.catalog.Clause;

/** The report as one page that needs no other file and no script. */
public final class HtmlPage {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en"><head><meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>Conformance of %1$s</title>
      <style>
      body { font: 15px/1.45 system-ui, sans-serif; max-width: 70rem; margin: 2rem auto; padding: 0 1rem; color: #1c2126; }
      table { border-collapse: collapse; width: 100%%; }
      th, td { text-align: left; vertical-align: top; padding: .25rem .6rem; border-bottom: 1px solid #dde1e6; }
      th { background: #f1f3f5; }
      pre { white-space: pre-wrap; overflow-wrap: anywhere; margin: 0; }
      dl { display: grid; grid-template-columns: 6rem 1fr; } dd { margin: 0; }
      article { border-left: 4px solid #adb5bd; padding-left: 1rem; margin: 1.5rem 0; }
      .PASSED { color: #17702f; } .FAILED, .HUNG, .CRASHED { color: #b3151b; font-weight: 600; }
      .SET_UP_FAILED { color: #9a4d00; font-weight: 600; } .DIFFERS, .SKIPPED, small { color: #59636e; }
      </style></head><body>
      <h1>Conformance of %1$s to IEEE 1516.1-2010</h1>
      <p>%2$s.</p>
      """;

  private final StringBuilder html = new StringBuilder();
  private final Report report;

  private HtmlPage(Report report) {
    this.report = report;
  }

  /** Renders it. */
  public static String of(Report report) {
    var page = new HtmlPage(report);
    page.add(HEAD, report.rti(), report.summary());
    page.groups();
    page.findings("Failed checks", Outcome::isFailure);
    page.findings(
        "Failed set-ups: these checks never reached their point", Outcome.SET_UP_FAILED::equals);
    page.findings(
        "Other readings of unclear points: these are no failures", Outcome.DIFFERS::equals);
    page.findings("Skipped", Outcome.SKIPPED::equals);
    page.clauses();
    return page.html.append("</body></html>\n").toString();
  }

  private void groups() {
    add("<table><tr><th>Service group</th><th>Result</th></tr>\n");
    report
        .groups()
        .forEach(
            group -> add("<tr><td>%s</td><td>%s</td></tr>\n", group, report.part(group).summary()));
    add("</table>\n");
  }

  private void findings(String heading, Predicate<Outcome> belongs) {
    List<Result> found =
        report.results().stream().filter(result -> belongs.test(result.outcome())).toList();
    if (!found.isEmpty()) {
      add("<h2>%s</h2>\n", heading);
    }
    for (Result result : found) {
      Case source = result.source();
      Verdict verdict = result.verdict();
      add("<article id=\"%s\"><h3>%s</h3>\n", source.id(), source.sentence());
      add(
          "<p><span class=\"%s\">%s</span> <small>clause %s, %s; %s</small></p><pre>%s</pre>\n",
          result.outcome().name(),
          verdict.outcome(),
          source.clause(),
          Clause.containing(source.clause()).title(),
          source.id(),
          verdict.message());
      if (result.outcome() != Outcome.SKIPPED) {
        add(
            "<dl><dt>Expected</dt><dd><pre>%s</pre></dd><dt>Actual</dt><dd><pre>%s</pre></dd></dl>\n",
            verdict.expected(), verdict.actual());
        add(
            "<details><summary>Stack and output</summary><pre>%s</pre></details>",
            verdict.detail());
      }
      add("</article>\n");
    }
  }

  private void clauses() {
    add("<h2>By clause and service</h2>\n<table>\n");
    Map<Clause, List<Result>> byClause =
        report.results().stream()
            .collect(groupingBy(result -> Clause.containing(result.source().clause())));
    for (Clause clause : Clause.ALL) {
      List<Result> results = byClause.get(clause);
      if (results != null) {
        add("<tr><th>%s</th><th colspan=\"3\">%s</th></tr>\n", clause.number(), clause.title());
        results.stream()
            .collect(
                groupingBy(
                    result -> result.source().method(), LinkedHashMap::new, Collectors.toList()))
            .values()
            .forEach(this::row);
      }
    }
    add("</table>\n");
  }

  private void row(List<Result> models) {
    Case source = models.get(0).source();
    add(
        "<tr><td>%s</td><td>%s</td><td>%s <small>%s</small></td><td>",
        source.clause(),
        String.join(" ", source.rules()),
        source.sentence(),
        source.basis() == REQUIRED ? "" : source.basis().name().toLowerCase(Locale.ROOT));
    for (Result result : models) {
      String link = result.outcome() == Outcome.PASSED ? "%3$s" : "<a href=\"#%4$s\">%3$s</a>";
      add(
          "<div class=\"%1$s\"><small>%2$s</small>&nbsp;" + link + "</div>",
          result.outcome().name(),
          result.source().modelName(),
          result.outcome(),
          result.source().id());
    }
    add("</td></tr>\n");
  }

  private void add(String template, Object... values) {
    html.append(Markup.fill(template, values));
  }
}
