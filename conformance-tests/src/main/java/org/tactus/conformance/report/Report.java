package org.tactus.conformance.report;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.tactus.conformance.catalog.Group;

/**
 * A whole run.
 *
 * @param rti the name and version of the RTI
 * @param results one for each case
 */
public record Report(String rti, List<Result> results) {
  /** The results with one outcome. */
  public List<Result> with(Outcome outcome) {
    return results.stream().filter(result -> result.outcome() == outcome).toList();
  }

  /** Such as "12 cases: 11 passed, 1 failed". */
  public String summary() {
    return Stream.of(Outcome.values())
        .filter(outcome -> !with(outcome).isEmpty())
        .map(outcome -> with(outcome).size() + " " + outcome)
        .collect(
            joining(", ", results.size() + (results.size() == 1 ? " case: " : " cases: "), ""));
  }

  /** The part of the run that is in one group. */
  public Report part(Group group) {
    return new Report(
        rti, results.stream().filter(result -> result.source().group() == group).toList());
  }

  /** The groups that have results. */
  public List<Group> groups() {
    return results.stream().map(result -> result.source().group()).distinct().toList();
  }
}
