package org.tactus.rti.handle;

import hla.rti1516e.InteractionClassHandle;

/** Names an interaction class of the FDD. */
public record InteractionClassId(int id)
    implements InteractionClassHandle, hla.rti1516.InteractionClassHandle {
  @Override
  public int encodedLength() {
    return HandleKind.INTERACTION_CLASS.encodedLength();
  }

  @Override
  public void encode(byte[] buffer, int offset) {
    HandleKind.INTERACTION_CLASS.encode(id, buffer, offset);
  }
}
