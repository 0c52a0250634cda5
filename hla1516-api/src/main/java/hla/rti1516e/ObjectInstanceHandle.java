package hla.rti1516e;

import java.io.Serializable;

/** Names an object instance. */
public interface ObjectInstanceHandle extends Serializable {

  void encode(byte[] buffer, int offset);

  int encodedLength();

  @Override
  boolean equals(Object otherObjectInstanceHandle);

  @Override
  int hashCode();

  @Override
  String toString();
}
