package hla.rti1516e;

import java.io.Serializable;
import java.util.Set;

/** A set of federate handles. */
public interface FederateHandleSet extends Set<FederateHandle>, Serializable, Cloneable {}
