package org.tactus.conformance.runner;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.tactus.conformance.catalog.Case;
import org.tactus.conformance.report.Outcome;
import org.tactus.conformance.report.Report;
import org.tactus.conformance.report.Result;

/**
 * Prints a line for each class of checks as it ends, and at once for each case that does not pass.
 */
final class Progress {
  private final PrintWriter out;
  private final List<Case> cases;
  private final List<Result> ofClass = new ArrayList<>();
  private int done;

  Progress(PrintWriter out, List<Case> cases) {
    this.out = out;
    this.cases = cases;
  }

  void note(Result result) {
    Case source = result.source();
    if (result.outcome() != Outcome.PASSED) {
      out.printf(
          "  %s: %s (clause %s)%n    %s%n",
          result.outcome(),
          source.id(),
          source.clause(),
          result.verdict().message().replaceAll("\\p{Cntrl}+", " "));
    }
    ofClass.add(result);
    done++;
    Class<?> type = source.method().getDeclaringClass();
    if (done == cases.size() || cases.get(done).method().getDeclaringClass() != type) {
      out.printf(
          "[%3d/%d] %-12s%-26s%s%n",
          done,
          cases.size(),
          source.group(),
          type.getSimpleName(),
          new Report("", ofClass).summary());
      ofClass.clear();
    }
  }
}
