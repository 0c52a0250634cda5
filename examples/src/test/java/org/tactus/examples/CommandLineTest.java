package org.tactus.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tactus.rti.cli.Tactus;
import picocli.CommandLine;

class CommandLineTest {
  private static Stream<String> commands(CommandLine line) {
    return line.getSubcommands().values().stream()
        .flatMap(sub -> Stream.concat(Stream.of(words(sub)), commands(sub)));
  }

  private static String words(CommandLine line) {
    return line.getCommandSpec().qualifiedName().substring("tactus ".length());
  }

  private static String run(CommandLine line, String words, int exitCode) {
    StringWriter text = new StringWriter();
    line.setOut(new PrintWriter(text)).setErr(new PrintWriter(text));
    assertThat(line.execute(words.split(" ", -1))).as("%s: %s", words, text).isEqualTo(exitCode);
    return text.toString();
  }

  private static String page(String name) throws IOException {
    return Files.readString(Path.of(System.getProperty("tactus.test.root"), "docs", name));
  }

  @Test
  void everyCommandHasHelp() {
    for (CommandLine line : List.of(Tactus.commandLine(), Examples.commandLine())) {
      assertThat(commands(line))
          .isNotEmpty()
          .allSatisfy(
              words -> assertThat(run(line, words + " --help", 0)).contains("tactus " + words));
    }
  }

  @Test
  void theExamplesAreListed() {
    assertThat(run(Examples.commandLine(), "example", 0))
        .contains("hello", "airports", "radios", "handover", "resume");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "example radio | Did you mean: example radios",
        "demo --airports 1 | --airports is 1; give 2 to 8",
        "demo --lookahead -1 | --lookahead is -1",
        "demo --transport tcp | 'tcp'",
        "example resume --minutes 50 | --minutes is 50; give 98 to",
        "bench speed | [latency, throughput, steps, phold, creep, objects]",
        "bench steps:1 | from 2 to 64 federates",
        "bench --rti missing.jar | 'missing.jar', which does not exist",
        "bench --rti . --transport udp | with --settings",
      })
  void aWrongCommandLineNamesTheFault(String words, String message) {
    assertThat(run(Examples.commandLine(), words, 2)).contains(message);
  }

  @Test
  void theTutorialShowsItsFiles() throws IOException {
    Path files = Path.of(System.getProperty("tactus.test.root"), "examples", "tutorial");

    assertThat(page("tutorial.md"))
        .contains("```java\n" + Files.readString(files.resolve("Town.java")) + "```")
        .contains("```xml\n" + Files.readString(files.resolve("Towns.xml")) + "```");
  }
}
