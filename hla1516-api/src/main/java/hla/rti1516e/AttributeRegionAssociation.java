package hla.rti1516e;

import java.io.Serializable;

/** Attributes, with the regions that apply to them. */
public final class AttributeRegionAssociation implements Serializable {
  private static final long serialVersionUID = 1L;

  public final AttributeHandleSet ahset;
  public final RegionHandleSet rhset;

  public AttributeRegionAssociation(AttributeHandleSet ahs, RegionHandleSet rhs) {
    ahset = ahs;
    rhset = rhs;
  }
}
