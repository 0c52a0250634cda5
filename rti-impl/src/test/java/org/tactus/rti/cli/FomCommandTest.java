package org.tactus.rti.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FomCommandTest {
  @TempDir Path folder;
  private final StringWriter out = new StringWriter();

  private String fed(String name, String classes) throws IOException {
    return Files.writeString(folder.resolve(name), "(FED\n(objects " + classes + "))").toString();
  }

  private int run(String... args) {
    return Tactus.commandLine().setOut(new PrintWriter(out)).execute(args);
  }

  @Test
  void printsWhatASetDefinesAndWhatWasTolerated() throws IOException {
    assertThat(
            run(
                "fom",
                "check",
                "--tree",
                fed("a.fed", "(class Buoy (attribute Lit best_effort timestamp))")))
        .isZero();
    assertThat(out.toString())
        .contains(
            " 1 object classes",
            " 1 attributes",
            " 0 parameters",
            "  Lit (HLAbestEffort, TimeStamp)")
        .contains("a.fed:2: a class outside HLAobjectRoot", "The set loads.")
        .doesNotContain("HLAmanager");
  }

  @Test
  void printsEveryConflict() throws IOException {
    String first = fed("a.fed", "(class Buoy (attribute Lit reliable receive))");
    String second =
        fed(
            "b.fed",
            "(class Buoy (attribute Lit reliable timestamp) (attribute Bell reliable receive))");

    assertThat(run("fom", "check", first, second)).isEqualTo(1);
    assertThat(out.toString())
        .contains("b.fed:2: attribute Lit", "b.fed:2: attribute Bell", "does not load");
  }

  @Test
  void printsEveryFileThatCannotBeRead() throws IOException {
    assertThat(run("fom", "check", fed("a.fed", "(class)"), folder.resolve("gone.xml").toString()))
        .isEqualTo(1);
    assertThat(out.toString())
        .contains("a.fed:2: this object class has no name", "gone.xml: cannot be opened");
  }
}
