package org.tactus.examples.jmh;

import hla.rti1516e.encoding.DecoderException;
import hla.rti1516e.encoding.EncoderFactory;
import hla.rti1516e.encoding.HLAfixedRecord;
import hla.rti1516e.encoding.HLAfloat32BE;
import hla.rti1516e.encoding.HLAfloat64BE;
import hla.rti1516e.encoding.HLAvariableArray;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.tactus.rti.encoding.StandardEncoderFactory;

/** Encoding and decoding an entity's state: a name, a position, and an array of 16 floats. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
@State(Scope.Thread)
public class EncodersBenchmark {
  private final EncoderFactory encoders = new StandardEncoderFactory();
  private final HLAfloat64BE number = encoders.createHLAfloat64BE(1.5);
  private final byte[] numberBytes = number.toByteArray();
  private final HLAfixedRecord entity = entity();
  private final byte[] entityBytes = entity.toByteArray();

  private HLAfixedRecord entity() {
    HLAvariableArray<HLAfloat32BE> parts =
        encoders.createHLAvariableArray(i -> encoders.createHLAfloat32BE(i));
    parts.resize(16);
    HLAfixedRecord fields = encoders.createHLAfixedRecord();
    fields.add(encoders.createHLAunicodeString("Aircraft 12"));
    fields.add(encoders.createHLAfixedArray(i -> encoders.createHLAfloat64BE(i), 3));
    fields.add(parts);
    return fields;
  }

  @Benchmark
  public byte[] encodeFloat64() {
    return number.toByteArray();
  }

  @Benchmark
  public double decodeFloat64() throws DecoderException {
    number.decode(numberBytes);
    return number.getValue();
  }

  @Benchmark
  public byte[] encodeEntity() {
    return entity.toByteArray();
  }

  @Benchmark
  public HLAfixedRecord decodeEntity() throws DecoderException {
    entity.decode(entityBytes);
    return entity;
  }
}
