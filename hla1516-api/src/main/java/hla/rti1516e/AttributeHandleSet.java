package hla.rti1516e;

import java.io.Serializable;
import java.util.Set;

/** The standard's attribute handle set. */
public interface AttributeHandleSet extends Set<AttributeHandle>, Cloneable, Serializable {

  AttributeHandleSet clone();
}
