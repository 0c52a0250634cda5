package org.tactus.rti.handle;

import hla.rti1516e.ObjectInstanceHandle;
import org.jspecify.annotations.Nullable;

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

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof InstanceId that && id == that.id;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(id);
  }
}
