package hla.rti1516;

import java.io.Serializable;

/** Decodes object instance handles. */
public interface ObjectInstanceHandleFactory extends Serializable {
  ObjectInstanceHandle decode(byte[] buffer, int offset)
      throws CouldNotDecode, FederateNotExecutionMember;
}
