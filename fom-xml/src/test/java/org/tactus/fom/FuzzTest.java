package org.tactus.fom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tactus.fom.Modules.merge;
import static org.tactus.fom.Modules.resource;
import static org.tactus.fom.Modules.sample;

import com.sun.management.ThreadMXBean;
import java.io.ByteArrayOutputStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactus.fom.binary.ModelCodec;
import org.tactus.fom.merge.ModelMerger;
import org.tactus.fom.model.FomException;
import org.tactus.fom.model.FomModule;
import org.tactus.fom.model.ObjectModel;
import org.tactus.fom.read.ModuleReader;
import org.tactus.fom.write.FddWriter;

/** Damaged input either loads or is refused with a FomException. -Dtactus.seeds runs more. */
class FuzzTest {
  private static final int SEEDS = Integer.getInteger("tactus.seeds", 600);
  private static final byte[] SYNTAX = "()\";<>/&='. \n\r0[]".getBytes(StandardCharsets.US_ASCII);

  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private interface Use {
    void of(byte[] bytes) throws FomException;
  }

  @ParameterizedTest
  @ValueSource(strings = {"harbour.fed", "harbour.xml", "harbour-2000.xml"})
  void damagedFiles(String name) throws Exception {
    fuzz(
        resource(name),
        bytes -> {
          FomModule module = ModuleReader.read(name, bytes);
          ObjectModel model = merge(module);
          try {
            assertThat(
                    ModelCodec.decodeModules(ModelCodec.encodeModules(List.of(module)))
                        .get(0)
                        .tables())
                .isEqualTo(module.tables());
            assertThat(ModelMerger.extend(model, List.of(module))).isSameAs(model);
          } catch (FomException e) {
            throw new AssertionError("what loads once must travel, and load again", e);
          }
        });
  }

  @Test
  void damagedBinaryModules() throws Exception {
    FomModule module = new FomModule("m", "", sample("harbour.xml").tables(), List.of());
    fuzz(
        ModelCodec.encodeModules(List.of(module)),
        bytes ->
            FddWriter.toXml(
                ModelMerger.create(ModuleReader.standardMim(), ModelCodec.decodeModules(bytes))));
  }

  @Test
  void damagedBinaryModels() throws Exception {
    fuzz(resource("harbour-v1.model"), ModelCodec::decode);
  }

  private static void fuzz(byte[] clean, Use use) {
    int refused = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      long allocated = THREADS.getCurrentThreadAllocatedBytes();
      try {
        use.of(damage(clean, new SplittableRandom(seed)));
      } catch (FomException e) {
        refused++;
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError("seed " + seed, e);
      }
      assertThat(THREADS.getCurrentThreadAllocatedBytes() - allocated)
          .as("bytes allocated for seed %d", seed)
          .isLessThan(32 << 20);
    }
    assertThat(refused).as("some inputs load and some do not").isStrictlyBetween(0, SEEDS);
  }

  private static byte[] damage(byte[] clean, SplittableRandom random) {
    byte[] bytes = clean;
    for (int edits = 1 + random.nextInt(3); edits > 0 && bytes.length > 0; edits--) {
      int at = random.nextInt(bytes.length);
      int from = random.nextInt(bytes.length);
      int resume = at + 1;
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      out.write(bytes, 0, at);
      switch (random.nextInt(5)) {
        case 0 -> out.write(random.nextInt(256));
        case 1 -> out.write(SYNTAX[random.nextInt(SYNTAX.length)]);
        case 2 -> out.write(bytes, from, Math.min(random.nextInt(80), bytes.length - from));
        case 3 -> out.writeBytes(new byte[] {-1, -1, -1, -1, 7});
        default -> resume = Math.min(bytes.length, at + (1 << random.nextInt(12)));
      }
      out.write(bytes, resume, bytes.length - resume);
      bytes = out.toByteArray();
    }
    return bytes;
  }
}
