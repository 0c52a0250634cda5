package hla.rti1516;

import java.io.Serializable;

/** Makes empty sets of attribute handles. */
public interface AttributeHandleSetFactory extends Serializable {
  AttributeHandleSet create();
}
