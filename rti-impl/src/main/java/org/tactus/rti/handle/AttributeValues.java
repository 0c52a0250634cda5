package org.tactus.rti.handle;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.encoding.ByteWrapper;
import org.jspecify.annotations.Nullable;

/** The values of an update. */
public final class AttributeValues extends ValueMap<AttributeHandle, AttributeId>
    implements AttributeHandleValueMap {
  private static final long serialVersionUID = 1L;

  public AttributeValues() {
    this(4);
  }

  public AttributeValues(int capacity) {
    super(AttributeId.class, capacity);
  }

  @Override
  public @Nullable ByteWrapper getValueReference(AttributeHandle key) {
    return reference(key, null);
  }

  @Override
  public @Nullable ByteWrapper getValueReference(AttributeHandle key, ByteWrapper byteWrapper) {
    return reference(key, byteWrapper);
  }

  @Override
  public AttributeValues clone() {
    return (AttributeValues) super.clone();
  }
}
