package hla.rti1516e;

import java.io.Serializable;

/** Makes empty lists of attribute sets and regions. */
public interface AttributeSetRegionSetPairListFactory extends Serializable {

  AttributeSetRegionSetPairList create(int capacity);
}
