package org.tactus.rti.handle;

import hla.rti1516e.exceptions.CouldNotDecode;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * The encoding of a handle: a count of the bytes that follow, a tag for the kind, and the number,
 * all big-endian.
 *
 * <p>The count makes it the MOM's HLAhandle as it stands (11.6). The tag keeps it from decoding as
 * another kind (12.2). Each length is a multiple of four, so a list of handles has no padding.
 */
enum HandleKind {
  FEDERATE(1, Integer.BYTES, "a federate"),
  OBJECT_CLASS(2, Integer.BYTES, "an object class"),
  ATTRIBUTE(3, Integer.BYTES, "an attribute"),
  INTERACTION_CLASS(4, Integer.BYTES, "an interaction class"),
  PARAMETER(5, Integer.BYTES, "a parameter"),
  DIMENSION(6, Integer.BYTES, "a dimension"),
  TRANSPORTATION(7, Integer.BYTES, "a transportation type"),
  INSTANCE(8, Long.BYTES, "an object instance");

  private final int tag;
  private final int width;
  private final String subject;

  HandleKind(int tag, int width, String subject) {
    this.tag = tag;
    this.width = width;
    this.subject = subject;
  }

  int encodedLength() {
    return Integer.BYTES + count();
  }

  private int count() {
    return Integer.BYTES + width;
  }

  void encode(long id, byte[] buffer, int offset) {
    if (!fits(buffer, offset)) {
      throw new ArrayIndexOutOfBoundsException(noRoom(buffer, offset));
    }
    ByteBuffer out = ByteBuffer.wrap(buffer, offset, encodedLength()).putInt(count()).putInt(tag);
    if (width == Long.BYTES) {
      out.putLong(id);
    } else {
      out.putInt((int) id);
    }
  }

  long decode(byte @Nullable [] buffer, int offset) throws CouldNotDecode {
    if (buffer == null) {
      throw new CouldNotDecode("The handle of " + subject + " cannot be decoded from null");
    }
    if (!fits(buffer, offset)) {
      throw new CouldNotDecode(noRoom(buffer, offset));
    }
    ByteBuffer in = ByteBuffer.wrap(buffer, offset, encodedLength());
    if (in.getInt() != count() || in.getInt() != tag) {
      throw new CouldNotDecode(
          "The bytes at offset " + offset + " are not the handle of " + subject);
    }
    return width == Long.BYTES ? in.getLong() : in.getInt();
  }

  private boolean fits(byte[] buffer, int offset) {
    return offset >= 0 && offset <= buffer.length - encodedLength();
  }

  private String noRoom(byte[] buffer, int offset) {
    return "The handle of %s takes %d bytes, which do not fit at offset %d of %d"
        .formatted(subject, encodedLength(), offset, buffer.length);
  }
}
