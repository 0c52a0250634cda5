package hla.rti1516;

import java.io.Serializable;

/** Decodes object class handles. */
public interface ObjectClassHandleFactory extends Serializable {
  ObjectClassHandle decode(byte[] buffer, int offset)
      throws CouldNotDecode, FederateNotExecutionMember;
}
