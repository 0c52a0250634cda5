package org.tactus.examples.jmh;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;
import org.tactus.examples.airports.Scenario;
import org.tactus.examples.airports.SequentialRun;
import org.tactus.examples.airports.Tally;

/** The demo's model with no RTI: the part of a run that no RTI can make faster. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class AirportsBenchmark {
  @Benchmark
  public List<Tally> sequentialRun() {
    return SequentialRun.of(new Scenario(1, 3, 20, 45, 10_000));
  }
}
