package org.tactus.rti.handle;

import hla.rti1516e.ObjectInstanceHandle;

/** Names an object instance; never reissued within an execution. */
public record InstanceId(long id)
    implements ObjectInstanceHandle, hla.rti1516.ObjectInstanceHandle {
  @Override
  public int encodedLength() {
    return HandleKind.INSTANCE.encodedLength();
  }

  @Override
  public void encode(byte[] buffer, int offset) {
    HandleKind.INSTANCE.encode(id, buffer, offset);
  }
}
