package org.tactus.rti.host.handshake;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * The kinds of datagram. Each starts with "TACT", its kind and a key: the federate's number for its
 * attempt during the handshake, and the link's secret number after it. This header, the start of
 * {@link #HELLO} and all of {@link #REFUSAL} stay as they are in every version.
 */
public enum Packet {
  HELLO(1),
  REFUSAL(2),
  CHALLENGE(3),
  PROOF(4),
  WELCOME(5),
  FRAME(6),
  BYE(7);

  /** The length of the header, in bytes. */
  public static final int HEADER_LENGTH = 16;

  /** Requests are padded to this, so that a forged sender's address amplifies nothing. */
  static final int REQUEST_LENGTH = 512;

  private static final int MAGIC = 0x54414354;
  private static final int MAX_TEXT_LENGTH = 400;
  private static final Packet[] KINDS = values();

  private final int code;

  Packet(int code) {
    this.code = code;
  }

  /** The kind of a datagram that starts at index zero, or null if it is none of ours. */
  public static @Nullable Packet kindOf(ByteBuffer datagram) {
    if (datagram.limit() >= HEADER_LENGTH && datagram.getInt(0) == MAGIC) {
      int code = datagram.getInt(4);
      for (Packet kind : KINDS) {
        if (kind.code == code) {
          return kind;
        }
      }
    }
    return null;
  }

  /** The key of a datagram whose kind is known. */
  public static long keyOf(ByteBuffer datagram) {
    return datagram.getLong(8);
  }

  /** Empties a buffer and writes this kind's header into it. */
  public ByteBuffer begin(ByteBuffer buffer, long key) {
    return buffer.clear().putInt(MAGIC).putInt(code).putLong(key);
  }

  ByteBuffer begin(long key) {
    return begin(ByteBuffer.allocate(REQUEST_LENGTH), key);
  }

  static ByteBuffer putText(ByteBuffer buffer, String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    int length = Math.min(bytes.length, MAX_TEXT_LENGTH);
    return buffer.putShort((short) length).put(bytes, 0, length);
  }

  static String getText(ByteBuffer buffer) {
    int length = buffer.getShort();
    if (length < 0 || length > MAX_TEXT_LENGTH) {
      throw new BufferUnderflowException();
    }
    return new String(getBytes(buffer, length), StandardCharsets.UTF_8);
  }

  static byte[] getBytes(ByteBuffer buffer, int length) {
    byte[] bytes = new byte[length];
    buffer.get(bytes);
    return bytes;
  }
}
