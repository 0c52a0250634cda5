package hla.rti1516e;

import java.io.Serializable;

/** Names a transportation type. */
public interface TransportationTypeHandle extends Serializable {

  void encode(byte[] buffer, int offset);

  int encodedLength();

  @Override
  boolean equals(Object otherTransportationTypeHandle);

  @Override
  int hashCode();

  @Override
  String toString();
}
