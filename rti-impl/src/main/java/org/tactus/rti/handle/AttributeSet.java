package org.tactus.rti.handle;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;

/** A set of attributes. */
public final class AttributeSet extends CheckedSet<AttributeHandle> implements AttributeHandleSet {
  private static final long serialVersionUID = 1L;

  public AttributeSet() {
    super(AttributeHandle.class);
  }

  @Override
  public AttributeSet clone() {
    return (AttributeSet) super.clone();
  }
}
