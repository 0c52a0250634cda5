package org.tactus.conformance.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tactus.conformance.fixture.Basis.REQUIRED;
import static org.tactus.conformance.fixture.Basis.TOLERANCE;
import static org.tactus.conformance.fixture.Basis.UNCLEAR;

import java.io.ByteArrayInputStream;
import java.time.Duration;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.tactus.conformance.catalog.Case;
import org.tactus.conformance.fixture.Basis;
import org.w3c.dom.Element;

class ReportTest {
  private static final String HOSTILE = "<script>\"&'%s\u0000\ud800]]>";

  private static Result result(Basis basis, Outcome outcome) {
    Case source =
        Case.ALL.stream().filter(candidate -> candidate.basis() == basis).findFirst().orElseThrow();
    return new Result(
        source,
        new Verdict(outcome, HOSTILE, "time 10", "time 9", HOSTILE),
        Duration.ofMillis(1500));
  }

  private final Report report =
      new Report(
          HOSTILE,
          Stream.of(Outcome.PASSED, Outcome.FAILED, Outcome.HUNG, Outcome.SET_UP_FAILED)
              .flatMap(outcome -> Stream.of(result(REQUIRED, outcome), result(UNCLEAR, outcome)))
              .toList());

  @Test
  void whatTheStandardDoesNotDemandNeverFailsThoughItsSetUpCan() {
    assertThat(report.summary())
        .isEqualTo("8 cases: 2 passed, 1 failed, 1 hung, 2 set-up failed, 2 differs where unclear");
    assertThat(result(TOLERANCE, Outcome.CRASHED).outcome().isFailure()).isFalse();
  }

  @Test
  void theXmlIsWellFormedWhateverTheRtiSaysAndCountsEachKindApart() throws Exception {
    Element root =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(JunitXml.of(report).getBytes(UTF_8)))
            .getDocumentElement();
    assertThat(Stream.of("tests", "failures", "errors", "skipped", "time").map(root::getAttribute))
        .containsExactly("8", "1", "3", "2", "12.000");
    assertThat(root.getElementsByTagName("failure").item(0).getTextContent())
        .contains("Expected: time 10", "Actual: time 9", "<script>");
  }

  @Test
  void thePageStandsAloneAndKeepsTheRtisWordsAsText() {
    assertThat(HtmlPage.of(report))
        .contains(
            "Failed checks",
            "Failed set-ups",
            "unclear points",
            "time 10",
            "time 9",
            "By clause and service")
        .doesNotContain("<script", "src=", "http", "\u0000");
  }
}
