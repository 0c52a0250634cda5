package org.tactus.rti.handle;

import hla.rti1516e.AttributeHandle;
import org.jspecify.annotations.Nullable;

/** Names an attribute of the FDD. */
public record AttributeId(int id) implements AttributeHandle, hla.rti1516.AttributeHandle {
  @Override
  public int encodedLength() {
    return HandleKind.ATTRIBUTE.encodedLength();
  }

  @Override
  public void encode(byte[] buffer, int offset) {
    HandleKind.ATTRIBUTE.encode(id, buffer, offset);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AttributeId that && id == that.id;
  }

  @Override
  public int hashCode() {
    return id;
  }
}
