package org.tactus.rti.host.stream;

import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.tactus.rti.jit.NotInlined;

/**
 * Framed messages that wait for room in a pipe. It is a chain of small segments, so that it never
 * copies to grow and gives its memory back as it drains.
 */
final class Backlog {
  private static final int SEGMENT_LENGTH = 32 << 10;
  private static final int MAX_SPARES = 4;

  private final ArrayDeque<UnsafeBuffer> filled = new ArrayDeque<>();
  private final ArrayDeque<UnsafeBuffer> spares = new ArrayDeque<>();
  private final UnsafeBuffer header = new UnsafeBuffer(new byte[Integer.BYTES]);
  private UnsafeBuffer tail = new UnsafeBuffer(new byte[SEGMENT_LENGTH]);
  private int tailOffset;
  private int headOffset;
  private long length;

  long length() {
    return length;
  }

  void add(DirectBuffer buffer, int offset, int count) {
    frame(count, buffer, offset, count);
  }

  void addFarewell(String reason) {
    byte[] text = reason.getBytes(StandardCharsets.UTF_8);
    int count = Math.min(text.length, Deframer.MAX_FAREWELL_LENGTH);
    frame(~count, new UnsafeBuffer(text), 0, count);
  }

  /** Writes as much as the pipe takes, and returns whether that was anything. */
  @NotInlined
  boolean drainTo(Pipe pipe) {
    long before = length;
    while (length > 0) {
      UnsafeBuffer head = filled.isEmpty() ? tail : filled.getFirst();
      int count = (int) Math.min(length, SEGMENT_LENGTH - headOffset);
      int written = pipe.write(head, headOffset, count);
      headOffset += written;
      length -= written;
      if (written < count) {
        break;
      }
      headOffset = 0;
      if (filled.pollFirst() == null) {
        tailOffset = 0;
      } else if (spares.size() < MAX_SPARES) {
        spares.add(head);
      }
    }
    if (length == before) {
      return false;
    }
    pipe.push();
    return true;
  }

  void clear() {
    filled.clear();
    headOffset = 0;
    tailOffset = 0;
    length = 0;
  }

  @NotInlined
  private void frame(int prefix, DirectBuffer buffer, int offset, int count) {
    if (count <= SEGMENT_LENGTH - Integer.BYTES - tailOffset) {
      tail.putInt(tailOffset, prefix, ByteOrder.LITTLE_ENDIAN);
      tail.putBytes(tailOffset + Integer.BYTES, buffer, offset, count);
      tailOffset += Integer.BYTES + count;
      length += Integer.BYTES + count;
    } else {
      header.putInt(0, prefix, ByteOrder.LITTLE_ENDIAN);
      append(header, 0, Integer.BYTES);
      append(buffer, offset, count);
    }
  }

  private void append(DirectBuffer buffer, int offset, int count) {
    for (int done = 0; done < count; ) {
      if (tailOffset == SEGMENT_LENGTH) {
        filled.addLast(tail);
        tail = spares.isEmpty() ? new UnsafeBuffer(new byte[SEGMENT_LENGTH]) : spares.removeLast();
        tailOffset = 0;
      }
      int part = Math.min(count - done, SEGMENT_LENGTH - tailOffset);
      tail.putBytes(tailOffset, buffer, offset + done, part);
      tailOffset += part;
      length += part;
      done += part;
    }
  }
}
