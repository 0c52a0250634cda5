package hla.rti1516;

import java.io.Serializable;

/** Names a timestamp-order message, so that it can be retracted. */
public interface MessageRetractionHandle extends Serializable {
  @Override
  boolean equals(Object otherMRHandle);

  @Override
  int hashCode();

  @Override
  String toString();
}
