package hla.rti1516;

import java.io.Serializable;

/** Names an attribute. */
public interface AttributeHandle extends Serializable {
  void encode(byte[] buffer, int offset);

  int encodedLength();

  @Override
  boolean equals(Object otherAttributeHandle);

  @Override
  int hashCode();

  @Override
  String toString();
}
