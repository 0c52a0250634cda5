package hla.rti1516e;

import hla.rti1516e.encoding.ByteWrapper;
import java.io.Serializable;
import java.util.Map;

/** Encoded values by attribute handle. */
public interface AttributeHandleValueMap
    extends Map<AttributeHandle, byte[]>, Cloneable, Serializable {

  ByteWrapper getValueReference(AttributeHandle key);

  ByteWrapper getValueReference(AttributeHandle key, ByteWrapper byteWrapper);
}
