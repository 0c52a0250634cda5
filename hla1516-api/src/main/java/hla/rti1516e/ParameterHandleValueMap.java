package hla.rti1516e;

import hla.rti1516e.encoding.ByteWrapper;
import java.io.Serializable;
import java.util.Map;

/** The standard's parameter handle value map. */
public interface ParameterHandleValueMap
    extends Map<ParameterHandle, byte[]>, Cloneable, Serializable {

  ByteWrapper getValueReference(ParameterHandle key);

  ByteWrapper getValueReference(ParameterHandle key, ByteWrapper byteWrapper);
}
