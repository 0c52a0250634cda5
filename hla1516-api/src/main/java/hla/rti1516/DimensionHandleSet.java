package hla.rti1516;

import java.io.Serializable;
import java.util.Set;

/** A set of dimension handles. */
@SuppressWarnings("rawtypes") // The standard fixes these signatures.
public interface DimensionHandleSet extends Set, Cloneable, Serializable {}
