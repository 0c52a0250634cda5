package hla.rti1516e;

import java.io.Serializable;

/** Names an object class. */
public interface ObjectClassHandle extends Serializable {

  void encode(byte[] buffer, int offset);

  int encodedLength();

  @Override
  boolean equals(Object otherObjectClassHandle);

  @Override
  int hashCode();

  @Override
  String toString();
}
