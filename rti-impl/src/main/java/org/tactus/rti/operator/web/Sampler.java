package org.tactus.rti.operator.web;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.tactus.rti.operator.Desk;
import org.tactus.rti.operator.Report;
import org.tactus.rti.wire.StatusMessages.Snapshot;

/**
 * Makes reports on demand from the snapshots of earlier ones. However many pages are open, the
 * executive is asked a few times a second at most, and with none it is not asked at all.
 */
final class Sampler {
  private static final long REUSE_NS = TimeUnit.MILLISECONDS.toNanos(250);
  private static final long SPAN_NS = TimeUnit.SECONDS.toNanos(1);
  private static final long STALE_NS = TimeUnit.SECONDS.toNanos(5);

  private record Sample(long takenNs, Snapshot snapshot) {
    long ageNs() {
      return System.nanoTime() - takenNs;
    }
  }

  private final Desk desk;
  private final List<Sample> samples = new ArrayList<>();

  Sampler(Desk desk) {
    this.desk = desk;
  }

  synchronized Report report() throws IOException, InterruptedException {
    if (samples.isEmpty() || latest().ageNs() > STALE_NS) {
      samples.clear();
      take();
      TimeUnit.NANOSECONDS.sleep(SPAN_NS);
    }
    if (latest().ageNs() > REUSE_NS) {
      take();
    }
    while (samples.size() > 2 && latest().takenNs() - samples.get(1).takenNs() >= SPAN_NS) {
      samples.remove(0);
    }
    return new Report(samples.get(0).snapshot(), latest().snapshot(), desk.designator());
  }

  private Sample latest() {
    return samples.get(samples.size() - 1);
  }

  private void take() throws IOException {
    try {
      Snapshot snapshot = desk.inspect();
      samples.add(new Sample(System.nanoTime(), snapshot));
    } catch (IOException e) {
      // The next executive at that address has a clock and counts of its own.
      samples.clear();
      throw e;
    }
  }
}
