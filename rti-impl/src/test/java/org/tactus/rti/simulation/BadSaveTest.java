package org.tactus.rti.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516e.SaveFailureReason;
import hla.rti1516e.exceptions.RTIexception;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.tactus.rti.executive.FileSaveStore;
import org.tactus.rti.executive.save.SaveFile;

/** Saves that cannot be written or read cost the save or the restore, and nothing else. */
class BadSaveTest {
  @RegisterExtension final QuietLog log = new QuietLog();

  private final Network.Disk disk = new Network.Disk();
  private final Map<String, ModelActor.State> states = new HashMap<>();
  private List<Long> expected;
  private byte[] good;

  @BeforeEach
  void saveOnce() throws RTIexception {
    expected = run("role").start(1).save(true).finish();
    good = disk.files.get(ModelRun.LABEL);
  }

  @Test
  void aCutSaveIsRefused() throws RTIexception {
    assertRefused(Arrays.copyOf(good, good.length - 1), "cut short");
    assertRefused(Arrays.copyOf(good, 5), "cut short");
  }

  @Test
  void aCorruptSaveIsRefused() throws RTIexception {
    good[good.length / 2] ^= 1;
    assertRefused(good, "checksum");
  }

  @Test
  void aForeignFileIsRefused() throws RTIexception {
    assertRefused("<html>".getBytes(StandardCharsets.UTF_8), "not a Tactus save");
  }

  @Test
  void anotherFederationsSaveIsRefused() throws Exception {
    SaveFile file = SaveFile.decode(good);
    assertRefused(
        new SaveFile(
                "other",
                file.label(),
                file.model(),
                file.timeType(),
                file.shares(),
                file.executive())
            .encode(),
        "of 'other'");
  }

  @Test
  void aSaveWithoutTheFederationsMomInstanceIsRefused() throws Exception {
    SaveFile file = SaveFile.decode(good);
    byte[] parts =
        new String(file.executive(), StandardCharsets.ISO_8859_1)
            .replace("HLAfederation", "HLAfederatiox")
            .getBytes(StandardCharsets.ISO_8859_1);
    assertRefused(
        new SaveFile(
                file.federation(),
                file.label(),
                file.model(),
                file.timeType(),
                file.shares(),
                parts)
            .encode(),
        "instance HLAfederation");
  }

  @Test
  void aNewerSaveIsRefusedWithBothVersions() throws RTIexception {
    good[8] = SaveFile.VERSION + 1;
    assertRefused(good, "version " + good[8] + ", and this Tactus reads up to " + SaveFile.VERSION);
  }

  @Test
  void aFullDiskFailsTheSaveAndTheFederationGoesOn() throws RTIexception {
    disk.full = true;
    ModelRun run = run("role").start(1).save(false);
    assertThat(run.actors).allMatch(actor -> actor.failure == SaveFailureReason.RTI_UNABLE_TO_SAVE);
    assertThat(log.last()).contains("No space left");
    assertThat(run.finish()).isEqualTo(expected);
  }

  @Test
  void aFailedWriteKeepsTheEarlierFileAndLeavesNoOther(@TempDir Path directory) throws IOException {
    FileSaveStore store = new FileSaveStore(directory);
    store.write("f", "label", good);
    // An interrupt fails the write after the new file has been opened, as a full disk does.
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> store.write("f", "label", new byte[100]))
          .isInstanceOf(IOException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(store.read("f", "label")).isEqualTo(good);
    assertThat(directory.toFile().list()).hasSize(1);
  }

  @Test
  void labelsStayLabels(@TempDir Path parent) throws IOException {
    Path directory = parent.resolve("saves");
    FileSaveStore store = new FileSaveStore(directory);
    List<String> labels =
        List.of("../x", "..\\x", "/x", "__x", "a\0b", "", "CON", "con", "é".repeat(999));
    for (String label : labels) {
      store.write("..", label, label.getBytes(StandardCharsets.UTF_8));
    }
    for (String label : labels) {
      assertThat(store.read("..", label)).isEqualTo(label.getBytes(StandardCharsets.UTF_8));
    }
    assertThat(parent.toFile().list()).containsExactly("saves");
    assertThat(directory.toFile().listFiles(File::isFile)).hasSize(labels.size());
  }

  @Test
  void damageUnderAValidChecksumNeverBreaksTheExecutive() throws Exception {
    SaveFile file = SaveFile.decode(good);
    int[] refused = {0};
    Seeds.eachFrugally(
        150,
        seed -> {
          Random random = new Random(seed);
          byte[] parts = Mutations.of(file.executive(), random);
          List<SaveFile.Share> shares = new ArrayList<>(file.shares());
          SaveFile.Share share = shares.get(0);
          if (seed % 2 == 0) {
            parts = file.executive();
            byte[] state = Mutations.of(share.state(), random);
            shares.set(0, new SaveFile.Share(share.federate(), share.name(), share.type(), state));
          }
          disk.files.put(
              ModelRun.LABEL,
              new SaveFile(
                      file.federation(), file.label(), file.model(), file.timeType(), shares, parts)
                  .encode());
          ModelRun run = run("new");
          ModelActor first = run.actors.get(0);
          first.rti.requestFederationRestore(ModelRun.LABEL);
          for (int step = 0; first.results == 0; step++) {
            assertThat(step).isLessThan(10_000);
            run.network.step();
            for (ModelActor actor : run.actors) {
              if (actor.results == 0) {
                actor.rti.evokeCallback(0);
              }
            }
          }
          if (first.failure != null) {
            refused[0]++;
            Actor.settle(run.network, run.actors);
            assertThat(run.start(1).finish()).isEqualTo(expected);
          }
        });
    assertThat(refused[0]).isPositive();
  }

  private void assertRefused(byte[] file, String reason) throws RTIexception {
    disk.files.put(ModelRun.LABEL, file);
    ModelRun run = run("role").start(1);
    assertThat(run.restore()).isEqualTo("refused");
    assertThat(log.last()).contains(reason);
    assertThat(run.finish()).isEqualTo(expected);
  }

  private ModelRun run(String prefix) throws RTIexception {
    return new ModelRun(new Network(1, disk), states, prefix);
  }
}
