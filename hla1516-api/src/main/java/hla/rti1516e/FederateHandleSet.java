package hla.rti1516e;

import java.io.Serializable;
import java.util.Set;

/** The standard's federate handle set. */
public interface FederateHandleSet extends Set<FederateHandle>, Serializable, Cloneable {}
