package hla.rti1516e;

import java.io.Serializable;

/** The standard's attribute handle set factory. */
public interface AttributeHandleSetFactory extends Serializable {

  AttributeHandleSet create();
}
