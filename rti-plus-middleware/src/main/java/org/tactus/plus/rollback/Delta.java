package org.tactus.plus.rollback;

import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.util.Arrays;
import java.util.List;

/**
 * What turns one image into another: runs to copy from the first, and bytes to put between them.
 * Runs are found wherever they have moved to, as an element added to a queue shifts all that
 * follow.
 */
final class Delta {
  private static final int BLOCK = 16;

  private final byte[] script;
  private final int length;
  private final List<Object> references;
  private final int ownReferences;

  private Delta(byte[] script, Image from, Image to) {
    boolean same = from.references.equals(to.references);
    this.script = script;
    this.length = to.bytes.length;
    this.references = same ? List.of() : to.references;
    this.ownReferences = same ? -1 : references.size();
  }

  static Delta between(Image from, Image to) {
    byte[] source = from.bytes;
    byte[] target = to.bytes;
    int[] blocks = new int[Integer.highestOneBit(source.length / BLOCK + 1) * 4];
    for (int at = 0; at + BLOCK <= source.length; at += BLOCK) {
      blocks[slot(source, at, blocks)] = at;
    }
    try (Output script = new Output(64, -1)) {
      int literal = 0;
      int shift = 0;
      for (int at = 0; at + BLOCK <= target.length; ) {
        int start = at + shift;
        int run = runLength(source, start, target, at);
        if (run < BLOCK) {
          start = blocks[slot(target, at, blocks)];
          run = runLength(source, start, target, at);
        }
        if (run < BLOCK) {
          at++;
        } else {
          write(script, target, literal, at, start, run);
          shift = start - at;
          at += run;
          literal = at;
        }
      }
      write(script, target, literal, target.length, 0, 0);
      return new Delta(script.toBytes(), from, to);
    }
  }

  Image applyTo(Image from) {
    byte[] bytes = new byte[length];
    try (Input input = new Input(script)) {
      for (int at = 0; at < length; ) {
        int literal = input.readVarInt(true);
        input.readBytes(bytes, at, literal);
        int start = input.readVarInt(true);
        int run = input.readVarInt(true);
        System.arraycopy(from.bytes, start, bytes, at + literal, run);
        at += literal + run;
      }
    }
    return new Image(bytes, ownReferences < 0 ? from.references : references);
  }

  long size() {
    return script.length + (long) Image.BYTES_PER_REFERENCE * references.size();
  }

  private static void write(
      Output script, byte[] target, int literal, int end, int start, int run) {
    script.writeVarInt(end - literal, true);
    script.writeBytes(target, literal, end - literal);
    script.writeVarInt(start, true);
    script.writeVarInt(run, true);
  }

  private static int runLength(byte[] source, int start, byte[] target, int at) {
    if (start >= source.length) {
      return 0;
    }
    int mismatch = Arrays.mismatch(source, start, source.length, target, at, target.length);
    return mismatch < 0 ? target.length - at : mismatch;
  }

  private static int slot(byte[] bytes, int at, int[] table) {
    int hash = 0;
    for (int i = 0; i < BLOCK; i++) {
      hash = hash * 31 + bytes[at + i];
    }
    return (hash ^ (hash >>> 15)) & (table.length - 1);
  }
}
