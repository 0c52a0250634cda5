package hla.rti1516e;

import java.io.Serializable;

/** Makes empty maps of attribute values. */
public interface AttributeHandleValueMapFactory extends Serializable {

  AttributeHandleValueMap create(int capacity);
}
