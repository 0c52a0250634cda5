package org.tactus.rti.host.aeron;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import org.tactus.rti.jit.NotInlined;

/**
 * The Unix-domain socket beside an IPC pipe. A byte on it wakes the far end, and the system closes
 * it when a process dies, but not when one is merely stopped.
 */
final class Doorbell {
  /** The socket's name in the executive's directory. */
  static final String FILE = "door";

  private final SocketChannel socket;
  private final ByteBuffer ring = ByteBuffer.allocateDirect(1);
  private final ByteBuffer rings = ByteBuffer.allocateDirect(256);
  private volatile boolean hungUp;

  Doorbell(SocketChannel socket) {
    this.socket = socket;
  }

  @NotInlined
  void ring() {
    try {
      socket.write(ring.clear());
    } catch (IOException e) {
      hungUp = true;
    }
  }

  /** Takes the rings that have come, and returns whether there were any, or the end. */
  @NotInlined
  synchronized boolean answer() {
    int count;
    try {
      count = socket.read(rings.clear());
    } catch (IOException e) {
      count = -1;
    }
    if (count < 0) {
      hungUp = true;
    }
    return count != 0;
  }

  boolean isHungUp() {
    return hungUp;
  }
}
