package hla.rti1516;

import java.io.Serializable;
import java.util.List;

/** A list of attribute sets, each with its regions. */
@SuppressWarnings("rawtypes") // The standard fixes these signatures.
public interface AttributeSetRegionSetPairList extends List, Cloneable, Serializable {}
