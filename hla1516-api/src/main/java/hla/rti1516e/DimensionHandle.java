package hla.rti1516e;

import java.io.Serializable;

/** Names a dimension. */
public interface DimensionHandle extends Serializable {

  void encode(byte[] buffer, int offset);

  int encodedLength();

  @Override
  boolean equals(Object otherDimensionHandle);

  @Override
  int hashCode();

  @Override
  String toString();
}
