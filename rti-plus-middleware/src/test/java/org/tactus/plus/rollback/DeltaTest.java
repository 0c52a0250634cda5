package org.tactus.plus.rollback;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DeltaTest {
  @Test
  void aDeltaRebuildsItsTargetAndIsAsSmallAsTheEdit() {
    for (int seed = 0; seed < 2000; seed++) {
      Random random = new Random(seed);
      byte[] from = new byte[random.nextInt(600)];
      for (int i = 0; i < from.length; i++) {
        from[i] = (byte) random.nextInt(seed % 2 == 0 ? 256 : 2);
      }
      int cut = random.nextInt(from.length + 1);
      int resume = cut + random.nextInt(from.length - cut + 1);
      byte[] inserted = new byte[random.nextInt(20)];
      random.nextBytes(inserted);
      byte[] to =
          ByteBuffer.allocate(cut + inserted.length + from.length - resume)
              .put(from, 0, cut)
              .put(inserted)
              .put(from, resume, from.length - resume)
              .array();
      Image source = new Image(from, List.of("a"));
      Image target = new Image(to, List.of(seed % 3 == 0 ? "a" : "b"));

      Delta delta = Delta.between(source, target);

      assertThat(delta.applyTo(source).matches(target)).as("seed %d", seed).isTrue();
      assertThat(delta.size()).as("seed %d", seed).isLessThan(150);
    }
  }
}
