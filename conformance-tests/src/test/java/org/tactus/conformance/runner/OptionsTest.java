package org.tactus.conformance.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tactus.conformance.catalog.Group;

class OptionsTest {
  private final StringWriter text = new StringWriter();

  private int conformance(String... arguments) {
    return ConformanceCommand.commandLine()
        .setOut(new PrintWriter(text, true))
        .setErr(new PrintWriter(text, true))
        .execute(arguments);
  }

  @Test
  void theHelpNamesEveryGroupAndTheExitStatus() {
    assertThat(conformance("--help")).isZero();
    assertThat(text.toString())
        .contains("Exit status")
        .contains(Stream.of(Group.values()).map(Group::toString).toList());
  }

  @Test
  void aGroupIsSelectedByItsNameInAnyCase() {
    assertThat(conformance("--list", "--only", "DDM")).isZero();
    assertThat(text.toString().lines()).isNotEmpty().allMatch(line -> line.startsWith("ddm\t"));
  }

  @ParameterizedTest
  @CsvSource({
    "--only=tiem, tiem selects nothing",
    "--rti=no/such.jar, no/such.jar",
    "--rti=, --rti is empty",
    "--timeout=0, above 0",
    "--callbacks=both, not both",
    "--host-settings=x, go together"
  })
  void aBadOptionIsNamed(String option, String complaint) {
    assertThat(conformance(option)).isEqualTo(2);
    assertThat(text.toString()).contains(complaint);
  }
}
