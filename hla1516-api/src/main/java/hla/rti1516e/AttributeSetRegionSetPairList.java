package hla.rti1516e;

import java.io.Serializable;
import java.util.List;

/** The standard's attribute set region set pair list. */
public interface AttributeSetRegionSetPairList
    extends List<AttributeRegionAssociation>, Cloneable, Serializable {}
