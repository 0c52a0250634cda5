package org.tactus.rti.handle;

import hla.rti1516e.AttributeRegionAssociation;
import hla.rti1516e.AttributeSetRegionSetPairList;

/** A list of attribute sets, each with its regions. */
public final class AttributeRegionList extends CheckedList<AttributeRegionAssociation>
    implements AttributeSetRegionSetPairList {
  private static final long serialVersionUID = 1L;

  public AttributeRegionList() {
    super(AttributeRegionAssociation.class);
  }

  @Override
  public AttributeRegionList clone() {
    AttributeRegionList copy = new AttributeRegionList();
    copy.addAll(this);
    return copy;
  }
}
