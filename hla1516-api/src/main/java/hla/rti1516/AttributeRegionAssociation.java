package hla.rti1516;

import java.io.Serializable;

/** Attributes, with the regions that apply to them. */
public final class AttributeRegionAssociation implements Serializable {
  private static final long serialVersionUID = 1L;

  public AttributeHandleSet ahset;
  public RegionHandleSet rhset;

  public AttributeRegionAssociation(AttributeHandleSet ahset, RegionHandleSet rhset) {
    this.ahset = ahset;
    this.rhset = rhset;
  }
}
