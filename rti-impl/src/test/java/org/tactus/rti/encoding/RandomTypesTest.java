package org.tactus.rti.encoding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.sun.management.ThreadMXBean;
import hla.rti1516e.encoding.ByteWrapper;
import hla.rti1516e.encoding.DataElement;
import hla.rti1516e.encoding.DecoderException;
import hla.rti1516e.encoding.EncoderFactory;
import hla.rti1516e.encoding.HLAfixedRecord;
import hla.rti1516e.encoding.HLAoctet;
import hla.rti1516e.encoding.HLAvariableArray;
import hla.rti1516e.encoding.HLAvariantRecord;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Random nested types with random values. A failure names its seed; -Dtactus.seeds runs more. */
class RandomTypesTest {
  private static final int SEEDS = Integer.getInteger("tactus.seeds", 1_000);

  private final EncoderFactory f = new StandardEncoderFactory();
  private int elementsMade;

  /** The first seed fixes the type, the second the value. */
  private DataElement element(long typeSeed, long valueSeed, int depth) {
    elementsMade++;
    SplittableRandom type = new SplittableRandom(typeSeed);
    SplittableRandom value = new SplittableRandom(valueSeed);
    int kind = type.nextInt(depth == 0 ? 9 : 17);
    long inner = type.nextLong();
    return switch (kind) {
      case 0 -> f.createHLAoctet((byte) value.nextInt());
      case 1 -> f.createHLAinteger16LE((short) value.nextInt());
      case 2 -> f.createHLAinteger32BE(value.nextInt());
      case 3 -> f.createHLAinteger64LE(value.nextLong());
      case 4 -> f.createHLAfloat64BE(value.nextDouble());
      case 5 -> f.createHLAboolean(value.nextBoolean());
      case 6 -> f.createHLAASCIIstring(text(value, 0x100));
      case 7 -> f.createHLAunicodeString(text(value, 0x10000));
      case 8 -> f.createHLAopaqueData(text(value, 0x80).getBytes(StandardCharsets.US_ASCII));
      case 9, 10 ->
          f.createHLAfixedArray(
              i -> element(inner, value.nextLong(), depth - 1), type.nextInt(1, 4));
      case 11, 12 -> {
        HLAvariableArray<DataElement> array =
            f.createHLAvariableArray(i -> element(inner, valueSeed + i, depth - 1));
        array.resize(value.nextInt(4));
        yield array;
      }
      case 13, 14 -> {
        HLAfixedRecord fields = f.createHLAfixedRecord();
        type.longs(type.nextInt(1, 4))
            .forEach(field -> fields.add(element(field, value.nextLong(), depth - 1)));
        yield fields;
      }
      default -> {
        HLAvariantRecord<HLAoctet> variant =
            f.createHLAvariantRecord(f.createHLAoctet((byte) value.nextInt(3)));
        for (byte choice = 0; choice < 2; choice++) {
          variant.setVariant(
              f.createHLAoctet(choice), element(type.nextLong(), value.nextLong(), depth - 1));
        }
        yield variant;
      }
    };
  }

  private static String text(SplittableRandom random, int units) {
    StringBuilder text = new StringBuilder();
    random.ints(random.nextInt(6), 0, units).forEach(unit -> text.append((char) unit));
    return text.toString();
  }

  @Test
  void aValueDecodesIntoAnyOtherOfItsTypeAndUsesExactlyItsLength() throws DecoderException {
    for (long seed = 0; seed < SEEDS; seed++) {
      DataElement sent = element(seed, seed, 3);
      DataElement received = element(seed, ~seed, 3);
      ByteWrapper bytes = new ByteWrapper(sent.toByteArray());
      received.decode(bytes);

      assertThat(received).as("seed %d", seed).isEqualTo(sent);
      assertThat(bytes.remaining()).as("seed %d", seed).isZero();
    }
  }

  @Test
  void damagedBytesDecodeOrAreRefusedAndMakeFewElements() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    int refused = 0;
    for (long seed = 0; seed < 5L * SEEDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      byte[] bytes = element(seed, seed, 3).toByteArray();
      for (int damage = random.nextInt(4); damage > 0; damage--) {
        bytes[random.nextInt(bytes.length)] =
            (byte) (random.nextBoolean() ? random.nextInt() : 0x7F);
      }
      byte[] damaged =
          Arrays.copyOf(
              bytes, random.nextBoolean() ? bytes.length : random.nextInt(bytes.length + 8));
      DataElement target = element(seed, ~seed, 3);
      elementsMade = 0;
      long before = threads.getCurrentThreadAllocatedBytes();
      Throwable outcome = catchThrowable(() -> target.decode(damaged));
      long allocated = threads.getCurrentThreadAllocatedBytes() - before;

      if (outcome != null) {
        assertThat(outcome).as("seed %d", seed).isInstanceOf(DecoderException.class);
        refused++;
      }
      assertThat(allocated).as("bytes allocated for seed %d", seed).isLessThan(4 << 20);
      // One element of these types has at most 13 parts, and takes at least a byte.
      assertThat(elementsMade).as("seed %d", seed).isLessThanOrEqualTo(13 * (damaged.length + 13));
    }
    assertThat(refused).isBetween(SEEDS, 4 * SEEDS);
  }
}
