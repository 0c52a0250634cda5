package hla.rti1516e;

import java.io.Serializable;

/** The standard's interaction class handle. */
public interface InteractionClassHandle extends Serializable {

  void encode(byte[] buffer, int offset);

  int encodedLength();

  @Override
  boolean equals(Object otherInteractionClassHandle);

  @Override
  int hashCode();

  @Override
  String toString();
}
