package hla.rti1516e.encoding;

/**
 * A cursor over part of a byte array, which it shares and never copies. Reading or writing past the
 * end of that part throws {@link ArrayIndexOutOfBoundsException} and leaves the cursor in place.
 */
public class ByteWrapper {
  private static final byte[] EMPTY = {};

  private byte[] bytes;
  private int start;
  private int limit;
  private int position;

  /** Wraps no bytes, ready for {@link #reassign}. */
  public ByteWrapper() {
    this(EMPTY);
  }

  /** Wraps a new array of zeros. */
  public ByteWrapper(int length) {
    this(new byte[length]);
  }

  /** Wraps a whole array. */
  public ByteWrapper(byte[] buffer) {
    this(buffer, 0, buffer.length);
  }

  /** Wraps an array from an offset to its end. */
  public ByteWrapper(byte[] buffer, int offset) {
    this(buffer, offset, buffer.length - offset);
  }

  /** Wraps {@code length} bytes from an offset. */
  public ByteWrapper(byte[] buffer, int offset, int length) {
    wrap(buffer, offset, length);
  }

  /** Wraps other bytes, and moves to their start. */
  public void reassign(byte[] buffer, int offset, int length) {
    wrap(buffer, offset, length);
  }

  private void wrap(byte[] buffer, int offset, int length) {
    if (offset < 0 || length < 0 || length > buffer.length - offset) {
      throw new ArrayIndexOutOfBoundsException(
          length + " bytes at offset " + offset + " do not fit an array of " + buffer.length);
    }
    bytes = buffer;
    start = offset;
    limit = offset + length;
    position = offset;
  }

  /** Moves back to the start. */
  public void reset() {
    position = start;
  }

  /** Checks that {@code length} more bytes can be read or written. */
  public void verify(int length) {
    if (length < 0 || length > limit - position) {
      throw new ArrayIndexOutOfBoundsException(
          length + " bytes are needed at index " + position + ", but " + remaining() + " remain");
    }
  }

  /** Reads one byte, as a number from 0 to 255. */
  public int get() {
    verify(1);
    return bytes[position++] & 0xFF;
  }

  /** Fills {@code destination} with the next bytes. */
  public void get(byte[] destination) {
    verify(destination.length);
    System.arraycopy(bytes, position, destination, 0, destination.length);
    position += destination.length;
  }

  /** Reads a big-endian 32-bit integer. */
  public int getInt() {
    verify(Integer.BYTES);
    int value = 0;
    for (int i = 0; i < Integer.BYTES; i++) {
      value = (value << Byte.SIZE) | (bytes[position++] & 0xFF);
    }
    return value;
  }

  /** Writes the low eight bits of {@code value}. */
  public void put(int value) {
    verify(1);
    bytes[position++] = (byte) value;
  }

  /** Writes a whole array. */
  public void put(byte[] source) {
    put(source, 0, source.length);
  }

  /** Writes part of an array. */
  public void put(byte[] source, int offset, int count) {
    verify(count);
    System.arraycopy(source, offset, bytes, position, count);
    position += count;
  }

  /** Writes a big-endian 32-bit integer. */
  public void putInt(int value) {
    verify(Integer.BYTES);
    for (int shift = Integer.SIZE - Byte.SIZE; shift >= 0; shift -= Byte.SIZE) {
      bytes[position++] = (byte) (value >>> shift);
    }
  }

  /** Returns the shared array. */
  public byte[] array() {
    return bytes;
  }

  /** Returns the cursor, as an index into {@link #array}. */
  public int getPos() {
    return position;
  }

  /** Returns the number of bytes after the cursor. */
  public int remaining() {
    return limit - position;
  }

  /** Skips {@code count} bytes. */
  public void advance(int count) {
    verify(count);
    position += count;
  }

  /** Skips, without writing, to the next multiple of {@code alignment} counted from the start. */
  public void align(int alignment) {
    advance(Math.floorMod(start - position, alignment));
  }

  /** Returns a wrapper from the cursor to the end of the array, whatever this one's limit is. */
  public ByteWrapper slice() {
    return new ByteWrapper(bytes, position);
  }

  /** Returns a wrapper over the next {@code length} bytes. This one does not move. */
  public ByteWrapper slice(int length) {
    verify(length);
    return new ByteWrapper(bytes, position, length);
  }

  @Override
  public String toString() {
    return "ByteWrapper[start=" + start + ", position=" + position + ", limit=" + limit + "]";
  }
}
