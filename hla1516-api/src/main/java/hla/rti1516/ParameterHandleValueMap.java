package hla.rti1516;

import java.io.Serializable;
import java.util.Map;

/** Encoded values by parameter handle. */
public interface ParameterHandleValueMap
    extends Map<ParameterHandle, byte[]>, Cloneable, Serializable {}
