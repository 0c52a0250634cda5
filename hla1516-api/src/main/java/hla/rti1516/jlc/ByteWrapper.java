package hla.rti1516.jlc;

/**
 * A cursor over a byte array, which it shares. Overruns throw {@link
 * ArrayIndexOutOfBoundsException}.
 */
public class ByteWrapper {
  private final hla.rti1516e.encoding.ByteWrapper cursor;

  /** Wraps a new array of zeros. */
  public ByteWrapper(int length) {
    this(new byte[length]);
  }

  /** Wraps a whole array. */
  public ByteWrapper(byte[] buffer) {
    this(buffer, 0);
  }

  /** Wraps an array from an offset to its end. */
  public ByteWrapper(byte[] buffer, int offset) {
    this(new hla.rti1516e.encoding.ByteWrapper(buffer, offset));
  }

  private ByteWrapper(hla.rti1516e.encoding.ByteWrapper cursor) {
    this.cursor = cursor;
  }

  /** Reads one byte, as a number from 0 to 255. */
  public int get() {
    return cursor.get();
  }

  /** Fills an array with the next bytes. */
  public void get(byte[] dest) {
    cursor.get(dest);
  }

  /** Reads a big-endian 32-bit integer. */
  public int getInt() {
    return cursor.getInt();
  }

  /** Writes the low eight bits. */
  public void put(int b) {
    cursor.put(b);
  }

  /** Writes a whole array. */
  public void put(byte[] src) {
    cursor.put(src);
  }

  /** Writes a big-endian 32-bit integer. */
  public void putInt(int value) {
    cursor.putInt(value);
  }

  /** Returns the shared array. */
  public byte[] array() {
    return cursor.array();
  }

  /** Returns the cursor, as an index into the array. */
  public int getPos() {
    return cursor.getPos();
  }

  /** Moves back to the start. */
  public void reset() {
    cursor.reset();
  }

  /** Skips bytes. */
  public void advance(int n) {
    cursor.advance(n);
  }

  /** Skips to the next multiple of the alignment, counted from the start. */
  public void align(int alignment) {
    cursor.align(alignment);
  }

  /** Returns a wrapper from the cursor to the end of the array. */
  public ByteWrapper slice() {
    return new ByteWrapper(cursor.slice());
  }

  /** Returns a wrapper over the next bytes. */
  public ByteWrapper slice(int length) {
    return new ByteWrapper(cursor.slice(length));
  }

  @Override
  public String toString() {
    return cursor.toString();
  }
}
