package org.tactus.rti.handle;

import hla.rti1516e.ParameterHandle;
import org.jspecify.annotations.Nullable;

/** Names a parameter of the FDD. */
public record ParameterId(int id) implements ParameterHandle, hla.rti1516.ParameterHandle {
  @Override
  public int encodedLength() {
    return HandleKind.PARAMETER.encodedLength();
  }

  @Override
  public void encode(byte[] buffer, int offset) {
    HandleKind.PARAMETER.encode(id, buffer, offset);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ParameterId that && id == that.id;
  }

  @Override
  public int hashCode() {
    return id;
  }
}
