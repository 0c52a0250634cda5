package hla.rti1516;

import java.io.Serializable;

/** Names a federate. */
public interface FederateHandle extends Serializable {
  void encode(byte[] buffer, int offset);

  int encodedLength();

  @Override
  boolean equals(Object otherFederateHandle);

  @Override
  int hashCode();

  @Override
  String toString();
}
