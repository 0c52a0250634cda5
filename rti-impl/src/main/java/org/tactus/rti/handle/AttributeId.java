package org.tactus.rti.handle;

import hla.rti1516e.AttributeHandle;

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
}
