package hla.rti1516;

import java.io.Serializable;

/** Makes empty maps of attribute values. */
public interface AttributeHandleValueMapFactory extends Serializable {
  AttributeHandleValueMap create(int capacity);
}
