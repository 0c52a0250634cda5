package org.tactus.rti.handle;

import hla.rti1516e.InteractionClassHandle;
import org.jspecify.annotations.Nullable;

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

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof InteractionClassId that && id == that.id;
  }

  @Override
  public int hashCode() {
    return id;
  }
}
