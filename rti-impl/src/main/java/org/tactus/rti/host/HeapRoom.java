package org.tactus.rti.host;

import hla.rti1516e.exceptions.RTIinternalError;
import java.lang.System.Logger.Level;
import org.tactus.rti.executive.Room;

/**
 * The room in a heap that the executive has to itself. It keeps a part free for messages, saves and
 * resignations, so that one federation's leak does not end the others. Only a collection tells
 * garbage from what is kept, so it asks for one before it refuses, but sparingly.
 */
final class HeapRoom implements Room {
  /** Past two thirds, the serial collector's old generation is full and it does little else. */
  private static final int FULL_PERCENT = 60;

  /** While there is room, the heap grows this much between two collections. */
  private static final int GROWTH_PERCENT = 10;

  /** While there is none, a caller that keeps asking gets a tenth of the time at most. */
  private static final int REST_PER_PAUSE = 10;

  private final Runtime runtime = Runtime.getRuntime();
  private long restEndNs;
  private long keptPercent;

  @Override
  public void require() throws RTIinternalError {
    long usedPercent = usedPercent();
    if (usedPercent < FULL_PERCENT) {
      keptPercent = Math.min(keptPercent, usedPercent);
      return;
    }
    boolean wasFull = keptPercent >= FULL_PERCENT;
    long nowNs = System.nanoTime();
    if (wasFull ? nowNs - restEndNs >= 0 : usedPercent >= keptPercent + GROWTH_PERCENT) {
      runtime.gc();
      restEndNs = nowNs + REST_PER_PAUSE * (System.nanoTime() - nowNs);
      keptPercent = usedPercent();
    }
    if (keptPercent >= FULL_PERCENT) {
      String complaint =
          ("The executive's heap of %d MB is %d%% full, so it takes no more instances, names or"
                  + " federations; delete some, or raise its -Xmx")
              .formatted(runtime.maxMemory() >> 20, keptPercent);
      if (!wasFull) {
        System.getLogger(HeapRoom.class.getName()).log(Level.WARNING, complaint);
      }
      throw new RTIinternalError(complaint);
    }
  }

  private long usedPercent() {
    return 100 * (runtime.totalMemory() - runtime.freeMemory()) / runtime.maxMemory();
  }
}
