package org.tactus.rti.handle;

import hla.rti1516e.ParameterHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.encoding.ByteWrapper;
import org.jspecify.annotations.Nullable;

/** The values of an interaction. */
public final class ParameterValues extends ValueMap<ParameterHandle, ParameterId>
    implements ParameterHandleValueMap {
  private static final long serialVersionUID = 1L;

  public ParameterValues() {
    this(4);
  }

  public ParameterValues(int capacity) {
    super(ParameterId.class, capacity);
  }

  @Override
  public @Nullable ByteWrapper getValueReference(ParameterHandle key) {
    return reference(key, null);
  }

  @Override
  public @Nullable ByteWrapper getValueReference(ParameterHandle key, ByteWrapper byteWrapper) {
    return reference(key, byteWrapper);
  }

  @Override
  public ParameterValues clone() {
    return (ParameterValues) super.clone();
  }
}
