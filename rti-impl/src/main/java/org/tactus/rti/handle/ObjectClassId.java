package org.tactus.rti.handle;

import hla.rti1516e.ObjectClassHandle;
import org.jspecify.annotations.Nullable;

/** Names an object class of the FDD. */
public record ObjectClassId(int id) implements ObjectClassHandle, hla.rti1516.ObjectClassHandle {
  @Override
  public int encodedLength() {
    return HandleKind.OBJECT_CLASS.encodedLength();
  }

  @Override
  public void encode(byte[] buffer, int offset) {
    HandleKind.OBJECT_CLASS.encode(id, buffer, offset);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ObjectClassId that && id == that.id;
  }

  @Override
  public int hashCode() {
    return id;
  }
}
