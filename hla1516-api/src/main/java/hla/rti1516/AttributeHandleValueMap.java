package hla.rti1516;

import java.io.Serializable;
import java.util.Map;

/** Encoded values by attribute handle. */
public interface AttributeHandleValueMap
    extends Map<AttributeHandle, byte[]>, Cloneable, Serializable {}
