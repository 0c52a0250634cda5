package org.tactus.rti.handle;

import hla.rti1516e.ObjectClassHandle;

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
}
