package hla.rti1516e;

import java.io.Serializable;

/** Names an interaction class. */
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
