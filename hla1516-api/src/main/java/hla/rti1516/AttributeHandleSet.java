package hla.rti1516;

import java.io.Serializable;
import java.util.Set;

/** A set of attribute handles. */
public interface AttributeHandleSet extends Set<AttributeHandle>, Cloneable, Serializable {}
