package hla.rti1516;

import java.io.Serializable;
import java.util.Set;

/** A set of region handles. */
@SuppressWarnings("rawtypes") // The standard fixes these signatures.
public interface RegionHandleSet extends Set, Cloneable, Serializable {}
