package hla.rti1516e;

import java.io.Serializable;
import java.util.Set;

/** A set of dimension handles. */
public interface DimensionHandleSet extends Set<DimensionHandle>, Cloneable, Serializable {}
