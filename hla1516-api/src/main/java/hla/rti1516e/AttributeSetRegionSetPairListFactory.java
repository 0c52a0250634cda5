package hla.rti1516e;

import java.io.Serializable;

/** The standard's attribute set region set pair list factory. */
public interface AttributeSetRegionSetPairListFactory extends Serializable {

  AttributeSetRegionSetPairList create(int capacity);
}
