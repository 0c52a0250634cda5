package org.tactus.examples.jmh;

import hla.rti1516e.time.HLAinteger64Interval;
import hla.rti1516e.time.HLAinteger64Time;
import hla.rti1516e.time.HLAinteger64TimeFactory;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.tactus.rti.clock.Bound;
import org.tactus.rti.clock.TimeType;
import org.tactus.rti.executive.time.GaltSolver;
import org.tactus.rti.logicaltime.Integer64TimeFactory;

/**
 * One advance in the GALT solver: the slowest regulator moves on, and the next one's GALT is read.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
@State(Scope.Thread)
public class GaltBenchmark {
  @Param({"10", "100", "1000"})
  public int regulators;

  private final SplittableRandom random = new SplittableRandom(1);
  private final HLAinteger64TimeFactory times = new Integer64TimeFactory();
  private final HLAinteger64Interval lookahead = times.makeInterval(1);
  private final GaltSolver solver = new GaltSolver(new TimeType(times));

  @Setup
  public void admit() {
    for (int slot = 0; slot < regulators; slot++) {
      solver.set(slot, new Bound(times.makeTime(slot), false), lookahead);
    }
  }

  @Benchmark
  public Bound advance() {
    long now = ((HLAinteger64Time) solver.least().time()).getValue();
    solver.set(
        solver.slowest(),
        new Bound(times.makeTime(now + random.nextInt(100_000)), false),
        lookahead);
    return solver.galt(solver.slowest());
  }
}
