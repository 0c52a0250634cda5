package hla.rti1516e;

import java.io.Serializable;

/** The standard's federate handle set factory. */
public interface FederateHandleSetFactory extends Serializable {

  FederateHandleSet create();
}
