package org.tactus.rti.executive.save;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32C;
import org.tactus.rti.wire.Limits;
import org.tactus.rti.wire.RecordCodec;

/**
 * What a save holds, and its format: the magic {@code TACTUSAV}, a version, a length, this record,
 * and a CRC-32C of all before it. Numbers are little-endian.
 *
 * @param model the fingerprint of the FDD
 * @param executive the state of the executive's parts
 */
@SuppressWarnings("ArrayRecordComponent")
public record SaveFile(
    String federation,
    String label,
    String model,
    String timeType,
    List<Share> shares,
    byte[] executive) {

  /** Goes up with any change to a record that a save holds. */
  public static final int VERSION = 1;

  private static final byte[] MAGIC = "TACTUSAV".getBytes(StandardCharsets.US_ASCII);
  private static final int HEADER_LENGTH = MAGIC.length + 2 * Integer.BYTES;

  /** One federate, with the state of its local RTI component. */
  public record Share(int federate, String name, String type, byte[] state) {}

  public byte[] encode() {
    byte[] body = RecordCodec.encode(this);
    ByteBuffer bytes =
        ByteBuffer.allocate(Math.addExact(body.length, HEADER_LENGTH + Integer.BYTES))
            .order(ByteOrder.LITTLE_ENDIAN)
            .put(MAGIC)
            .putInt(VERSION)
            .putInt(body.length)
            .put(body);
    return bytes.putInt(checksum(bytes.array())).array();
  }

  /** Decodes a save, or throws an IOException that says what is wrong with it. */
  public static SaveFile decode(byte[] file) throws IOException {
    int compared = Math.min(file.length, MAGIC.length);
    if (!Arrays.equals(file, 0, compared, MAGIC, 0, compared)) {
      throw new IOException("it is not a Tactus save");
    }
    if (file.length < HEADER_LENGTH) {
      throw new IOException("it is cut short, at " + file.length + " bytes");
    }
    ByteBuffer bytes = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
    int version = bytes.getInt(MAGIC.length);
    if (version != VERSION) {
      throw new IOException(
          "it has format version %d, and this Tactus reads up to %d; use the release that wrote it"
              .formatted(version, VERSION));
    }
    long length =
        Integer.toUnsignedLong(bytes.getInt(MAGIC.length + Integer.BYTES))
            + HEADER_LENGTH
            + Integer.BYTES;
    if (file.length < length) {
      throw new IOException("it is cut short, at " + file.length + " of " + length + " bytes");
    }
    int end = file.length - Integer.BYTES;
    if (file.length > length || bytes.getInt(end) != checksum(file)) {
      throw new IOException("it is corrupt: its checksum is wrong");
    }
    try {
      byte[] body = Arrays.copyOfRange(file, HEADER_LENGTH, end);
      return RecordCodec.decode(SaveFile.class, body, null, Limits.CALL_ITEMS);
    } catch (RuntimeException e) {
      throw new IOException("it is corrupt: " + e, e);
    }
  }

  private static int checksum(byte[] file) {
    CRC32C crc = new CRC32C();
    crc.update(file, 0, file.length - Integer.BYTES);
    return (int) crc.getValue();
  }
}
