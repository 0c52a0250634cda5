package hla.rti1516e;

import java.io.Serializable;

/** The standard's federate handle. */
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
