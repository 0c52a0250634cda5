package hla.rti1516e;

import java.io.Serializable;

/** The standard's parameter handle value map factory. */
public interface ParameterHandleValueMapFactory extends Serializable {

  ParameterHandleValueMap create(int capacity);
}
