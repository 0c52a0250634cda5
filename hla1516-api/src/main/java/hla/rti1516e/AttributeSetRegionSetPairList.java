package hla.rti1516e;

import java.io.Serializable;
import java.util.List;

/** A list of attribute sets, each with its regions. */
public interface AttributeSetRegionSetPairList
    extends List<AttributeRegionAssociation>, Cloneable, Serializable {}
