package org.tactus.rti.handle;

import hla.rti1516e.FederateHandle;

/** Names a federate; never reissued within an execution. */
public record FederateId(int id) implements FederateHandle, hla.rti1516.FederateHandle {
  @Override
  public int encodedLength() {
    return HandleKind.FEDERATE.encodedLength();
  }

  @Override
  public void encode(byte[] buffer, int offset) {
    HandleKind.FEDERATE.encode(id, buffer, offset);
  }
}
