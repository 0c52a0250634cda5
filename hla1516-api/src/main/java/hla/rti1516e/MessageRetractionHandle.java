package hla.rti1516e;

import java.io.Serializable;

/** The standard's message retraction handle. */
public interface MessageRetractionHandle extends Serializable {

  @Override
  boolean equals(Object otherMRHandle);

  @Override
  int hashCode();

  @Override
  String toString();
}
