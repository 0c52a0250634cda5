package hla.rti1516;

import java.io.Serializable;

/** Decodes interaction class handles. */
public interface InteractionClassHandleFactory extends Serializable {
  InteractionClassHandle decode(byte[] buffer, int offset)
      throws CouldNotDecode, FederateNotExecutionMember;
}
