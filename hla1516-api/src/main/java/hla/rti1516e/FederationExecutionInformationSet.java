package hla.rti1516e;

import java.io.Serializable;
import java.util.Set;

/** The standard's federation execution information set. */
public interface FederationExecutionInformationSet
    extends Set<FederationExecutionInformation>, Serializable, Cloneable {}
