package hla.rti1516;

import java.io.Serializable;

/** Names a region. */
public interface RegionHandle extends Serializable {
  @Override
  boolean equals(Object otherRegionHandle);

  @Override
  int hashCode();

  @Override
  String toString();
}
