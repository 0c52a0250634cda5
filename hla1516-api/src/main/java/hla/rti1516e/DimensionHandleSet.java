package hla.rti1516e;

import java.io.Serializable;
import java.util.Set;

/** The standard's dimension handle set. */
public interface DimensionHandleSet extends Set<DimensionHandle>, Cloneable, Serializable {}
