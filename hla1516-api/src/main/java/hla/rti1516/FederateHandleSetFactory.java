package hla.rti1516;

import java.io.Serializable;

/** Makes empty sets of federate handles. */
public interface FederateHandleSetFactory extends Serializable {
  FederateHandleSet create();
}
