package hla.rti1516e;

import java.io.Serializable;

/** The standard's attribute handle value map factory. */
public interface AttributeHandleValueMapFactory extends Serializable {

  AttributeHandleValueMap create(int capacity);
}
