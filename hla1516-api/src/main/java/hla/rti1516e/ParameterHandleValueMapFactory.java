package hla.rti1516e;

import java.io.Serializable;

/** Makes empty maps of parameter values. */
public interface ParameterHandleValueMapFactory extends Serializable {

  ParameterHandleValueMap create(int capacity);
}
