package org.tactus.rti.host;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.tactus.rti.host.stream.PipeLink;
import org.tactus.rti.host.stream.Switchboard;
import org.tactus.rti.link.Hub;
import org.tactus.rti.link.Link;
import org.tactus.rti.link.Outbound;
import org.tactus.rti.link.Peer;

/**
 * An executive with no sockets. The thread of whichever federate sends runs it, so a message has
 * had all its effects when {@link Link#offer} returns, unless a receiver is far behind.
 */
public final class MemoryExecutive {
  private static final long TICK_NS = TimeUnit.MILLISECONDS.toNanos(50);

  private final Switchboard switchboard;
  private boolean ticking;

  /** Makes an executive around the hub that the function gives. */
  public MemoryExecutive(Function<Outbound, Hub> hubs) {
    switchboard = new Switchboard(hubs);
  }

  /** Opens a link to this executive. */
  public synchronized Link connect() {
    MemoryPipe near = new MemoryPipe(this::settle);
    switchboard.open(near.farEnd(), new Peer("localhost", "memory", true), System.nanoTime());
    if (!ticking) {
      ticking = true;
      Thread clock = new Thread(this::tickWhileLinked, "tactus-memory-executive");
      clock.setDaemon(true);
      clock.start();
    }
    settle();
    return new PipeLink(near);
  }

  private synchronized void settle() {
    int work;
    do {
      work = switchboard.cycle(System.nanoTime());
    } while (work > 0);
  }

  private void tickWhileLinked() {
    do {
      LockSupport.parkNanos(TICK_NS);
    } while (tick());
  }

  private synchronized boolean tick() {
    ticking = false;
    settle();
    ticking = switchboard.size() > 0;
    return ticking;
  }
}
