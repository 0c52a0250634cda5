package org.tactus.rti.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactus.rti.cli.Tactus;

class RecordingFileTest {
  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private static byte[] sample() throws IOException {
    try (InputStream in = RecordingFileTest.class.getResourceAsStream("regatta-v1.rec")) {
      return in.readAllBytes();
    }
  }

  /** Returns a recording without a model, which is small enough to damage at every byte. */
  private static byte[] recordingOf(Event... events) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (EventWriter writer = new EventWriter(bytes)) {
      writer.write(0, new Event.Start("F", "HLAinteger64Time", 0));
      for (Event event : events) {
        writer.write(1, event);
      }
      writer.write(2, new Event.End("done"));
    }
    return bytes.toByteArray();
  }

  private static Event update(String instance) {
    return new Event.Message(
        Event.Kind.UPDATE,
        instance,
        Map.of("A", new Bytes(new byte[] {1})),
        Bytes.NONE,
        "HLAreliable",
        Event.Stamp.NONE,
        Event.Sender.UNKNOWN);
  }

  private Path fileOf(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("a.rec"), bytes);
  }

  private int tactus(String... args) {
    return Tactus.commandLine()
        .setOut(new PrintWriter(out))
        .setErr(new PrintWriter(err))
        .execute(args);
  }

  private int dump(byte[] bytes) throws IOException {
    return tactus("record", "--dump", fileOf(bytes).toString());
  }

  @Test
  void theVersionOneSampleIsPrintedWithDecodedValues() throws IOException {
    assertThat(dump(sample())).isZero();
    assertThat(out.toString())
        .containsSubsequence(
            "with HLAfloat64Time",
            "model of 2 object and 1 interaction classes",
            "synchronized \"ready\"",
            "register \"Tern\" as Boat.Yacht",
            "update \"Tern\" from \"ann\" Sails=2",
            "update \"Tern\" at 5.0 from \"ann\" Leg=5",
            "Flag=Recall",
            "retract ",
            "send Signal at 0.5 in receive order from \"ann\" tag <07> Flag=9",
            "end: ");
  }

  @Test
  void aCutDumpSaysSoAndHasItsOwnExitCode() throws IOException {
    byte[] whole = recordingOf(update("one"), update("two"));

    assertThat(dump(Arrays.copyOf(whole, whole.length - 30))).isEqualTo(3);
    assertThat(out.toString()).contains("update \"one\" A=<01>").doesNotContain("two");
    assertThat(err.toString()).contains("is cut after byte", "before that were printed");
  }

  @Test
  void aCutOrDamageAtAnyByteIsNoticedAndKeepsWhatCameBefore() throws Exception {
    byte[] whole =
        recordingOf(new Event.Discovery("one", "C"), update("one"), new Event.Retraction("r"));
    List<String> all = new ArrayList<>();
    Dump.print(fileOf(whole), all::add);
    int eventsStart = recordingOf().length - "done".length() - 21;
    for (int at = 0; at < whole.length; at++) {
      byte[] damaged = whole.clone();
      damaged[at] ^= 0x40;
      for (byte[] bytes : List.of(Arrays.copyOf(whole, at), damaged)) {
        Path file = fileOf(bytes);
        List<String> lines = new ArrayList<>();
        if (at < eventsStart) {
          assertThatThrownBy(() -> Dump.print(file, lines::add))
              .as("byte " + at)
              .isInstanceOf(RecordingException.class);
        } else {
          assertThat(Dump.print(file, lines::add).cut()).as("byte " + at).isNotNull();
          assertThat(lines).isNotEmpty().isEqualTo(all.subList(0, lines.size()));
        }
      }
    }
  }

  @Test
  void namesStillReadBackWhenTheirNumbersHaveRunOut() throws Exception {
    Event[] events =
        IntStream.range(0, 2 * 66_000)
            .mapToObj(i -> new Event.Discovery("n" + i / 2, "C"))
            .toArray(Event[]::new);
    Path file = fileOf(recordingOf(events));
    try (EventReader reader = new EventReader(file, Files.size(file))) {
      reader.start();
      for (Event event : events) {
        assertThat(reader.next()).isEqualTo(event);
      }
    }
  }

  @Test
  void aNameCannotBreakALineOrSteerTheTerminal() throws IOException {
    dump(recordingOf(update("a\nb\33[2J")));
    assertThat(out.toString()).hasLineCount(3).doesNotContain("\33");
  }

  @Test
  void otherFilesAndVersionsAreRefusedByName() throws IOException {
    byte[] later = sample();
    later[Format.MAGIC.length() + 1] = 2;

    assertThat(dump(later)).isEqualTo(1);
    assertThat(dump("<objectModel/>".getBytes(StandardCharsets.UTF_8))).isEqualTo(1);
    assertThat(tactus("replay", folder.resolve("gone.rec").toString())).isEqualTo(1);
    assertThat(err.toString())
        .contains(
            "has format version 2",
            "reads version 1",
            "a.rec is not a Tactus recording",
            "gone.rec");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "record F",
        "record --dump a.rec F b.rec",
        "record --duration -1 F a.rec",
        "replay --speed 0 a.rec"
      })
  void aWrongCommandLineIsExplained(String command) {
    assertThat(tactus(command.split(" "))).isEqualTo(2);
    assertThat(err.toString()).contains("--help");
  }
}
