package hla.rti1516e;

import java.io.Serializable;
import java.util.Set;

/** The standard's region handle set. */
public interface RegionHandleSet extends Set<RegionHandle>, Cloneable, Serializable {}
