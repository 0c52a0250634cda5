package hla.rti1516e;

import java.io.Serializable;
import java.util.Set;

/** A set of attribute handles. */
public interface AttributeHandleSet extends Set<AttributeHandle>, Cloneable, Serializable {

  AttributeHandleSet clone();
}
