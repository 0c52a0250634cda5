package hla.rti1516e;

import hla.rti1516e.encoding.ByteWrapper;
import java.io.Serializable;
import java.util.Map;

/** Encoded values by parameter handle. */
public interface ParameterHandleValueMap
    extends Map<ParameterHandle, byte[]>, Cloneable, Serializable {

  ByteWrapper getValueReference(ParameterHandle key);

  ByteWrapper getValueReference(ParameterHandle key, ByteWrapper byteWrapper);
}
