package org.tactus.rti.handle;

import hla.rti1516e.DimensionHandle;

/** Names a dimension of the FDD. */
public record DimensionId(int id) implements DimensionHandle, hla.rti1516.DimensionHandle {
  @Override
  public int encodedLength() {
    return HandleKind.DIMENSION.encodedLength();
  }

  @Override
  public void encode(byte[] buffer, int offset) {
    HandleKind.DIMENSION.encode(id, buffer, offset);
  }
}
