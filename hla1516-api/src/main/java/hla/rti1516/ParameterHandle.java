package hla.rti1516;

import java.io.Serializable;

/** Names a parameter. */
public interface ParameterHandle extends Serializable {
  void encode(byte[] buffer, int offset);

  int encodedLength();

  @Override
  boolean equals(Object otherParameterHandle);

  @Override
  int hashCode();

  @Override
  String toString();
}
