package org.tactus.examples.sharedstate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tactus.examples.Examples;

class PlusExamplesTest {
  private static String run(int exitCode, String... words) {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text, true);
    String[] line = Stream.concat(Stream.of("example"), Stream.of(words)).toArray(String[]::new);
    assertThat(Examples.commandLine().setOut(out).setErr(out).execute(line))
        .as("%s", text)
        .isEqualTo(exitCode);
    return text.toString();
  }

  @Test
  void theSupplyChainGivesOneResultInAllModes() {
    assertThat(
            run(0, "supply-chain", "--days", "40")
                .lines()
                .filter(line -> line.matches("\\w+ +480 reads.*: the same result")))
        .hasSize(4);
  }

  @Test
  void theExperimentPrintsEverySettingAndDrawsItsChart(@TempDir Path folder) throws Exception {
    Path chart = folder.resolve("chart.svg");
    String output = run(0, "shared-state", "--writes", "10", "--chart", chart.toString());

    assertThat(output.lines().filter(line -> line.matches("\\|( +[\\d.]+ \\|){8}"))).hasSize(21);
    assertThat(output).contains("0 of 2256 reads returned a wrong value");
    assertThat(
            DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(chart.toFile())
                .getDocumentElement()
                .getTextContent())
        .contains("lookahead 10", "lookahead 1000", "pullTSO", "adaptive");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "pacing | time 20 after",
        "priority-order | [10, 20, 30, 40, 50]",
        "dead-reckoning | SECOND order: 27 updates",
        "normalization | At km 41 the lorry first hears: accident",
      })
  void eachSmallerServiceHasAnExample(String name, String line) {
    assertThat(run(0, name)).contains(line);
  }

  @Test
  void wrongOptionsAreRefusedBeforeAnythingStarts(@TempDir Path folder) {
    assertThat(run(2, "supply-chain", "--mode", "push"))
        .contains("[pullTSO, pullRO, pushRO, adaptive]");
    assertThat(run(1, "shared-state", "--chart", folder.resolve("missing/chart.svg").toString()))
        .contains("Cannot write the chart");
  }
}
