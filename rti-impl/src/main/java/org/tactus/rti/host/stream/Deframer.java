package org.tactus.rti.host.stream;

import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.jit.NotInlined;
import org.tactus.rti.link.Link;
import org.tactus.rti.link.MessageHandler;

/**
 * Cuts a stream of bytes into messages. A message that lies in one piece is handed over in place.
 * Memory for any other grows with the bytes that have come, not with the length that they claim.
 */
public final class Deframer {
  static final int MAX_FAREWELL_LENGTH = 2000;
  private static final int KEPT_LENGTH = 128 << 10;
  private static final MessageHandler NOBODY = (buffer, offset, length) -> {};

  private final UnsafeBuffer view = new UnsafeBuffer(new byte[0]);
  private byte[] pieces = new byte[0];
  private MessageHandler handler = NOBODY;
  private int wanted;
  private int prefix;
  private int prefixBytes;
  private int gathered;
  private int consumed;
  private @Nullable String ending;

  Deframer() {}

  /** Reads up to {@code limit} messages from a pipe, and returns the count of bytes. */
  int read(Pipe pipe, MessageHandler handler, int limit) {
    this.handler = handler;
    wanted = ending == null ? limit : 0;
    return wanted > 0 ? pipe.read(this) : 0;
  }

  /** Makes the current read end after the message that is being handled. */
  void pause() {
    wanted = 0;
  }

  /** The far end's farewell or what was wrong with its bytes, once the stream has ended. */
  @Nullable String ending() {
    return ending;
  }

  /** Whether the current read takes more bytes. */
  public boolean wantsMore() {
    return wanted > 0;
  }

  /**
   * Takes a piece of the stream. If this returns false or a handler throws, the pipe offers the
   * same piece again, and the deframer goes on where it stopped.
   *
   * @return whether the piece is used up
   */
  @NotInlined
  public boolean feed(DirectBuffer buffer, int offset, int length) {
    while (consumed < length && wanted > 0) {
      int at = offset + consumed;
      int left = length - consumed;
      if (prefixBytes == 0 && left >= Integer.BYTES) {
        int count = buffer.getInt(at, ByteOrder.LITTLE_ENDIAN);
        if (count >= 0 && count <= left - Integer.BYTES) {
          consumed += Integer.BYTES + count;
          wanted--;
          handler.onMessage(buffer, at + Integer.BYTES, count);
          continue;
        }
      }
      gather(buffer, at, left);
    }
    if (consumed < length) {
      return false;
    }
    consumed = 0;
    return true;
  }

  private void gather(DirectBuffer buffer, int offset, int length) {
    int used = 0;
    while (prefixBytes < Integer.BYTES && used < length) {
      prefix |= (buffer.getByte(offset + used++) & 0xff) << (Byte.SIZE * prefixBytes++);
    }
    consumed += used;
    if (prefixBytes < Integer.BYTES) {
      return;
    }
    boolean farewell = prefix < 0;
    int total = farewell ? ~prefix : prefix;
    int limit = farewell ? MAX_FAREWELL_LENGTH : Link.MAX_MESSAGE_LENGTH;
    if (total > limit) {
      end("a message of " + total + " bytes is longer than the limit of " + limit);
      return;
    }
    int count = Math.min(length - used, total - gathered);
    if (!makeRoom(gathered + count, total)) {
      return;
    }
    buffer.getBytes(offset + used, pieces, gathered, count);
    gathered += count;
    consumed += count;
    if (gathered < total) {
      return;
    }
    if (farewell) {
      end(new String(pieces, 0, total, StandardCharsets.UTF_8));
    } else {
      handOver(total);
    }
  }

  private boolean makeRoom(int needed, int total) {
    if (needed > pieces.length) {
      try {
        pieces = Arrays.copyOf(pieces, (int) Math.min(total, 8L * needed));
      } catch (OutOfMemoryError e) {
        end("the receiver's heap has no room for a message of " + total + " bytes; raise its -Xmx");
        return false;
      }
    }
    return true;
  }

  private void handOver(int total) {
    prefix = 0;
    prefixBytes = 0;
    gathered = 0;
    wanted--;
    view.wrap(pieces);
    try {
      handler.onMessage(view, 0, total);
    } finally {
      if (pieces.length > KEPT_LENGTH) {
        forgetPieces();
      }
    }
  }

  private void end(String reason) {
    ending = reason;
    wanted = 0;
    forgetPieces();
  }

  private void forgetPieces() {
    pieces = new byte[0];
    view.wrap(pieces);
  }
}
