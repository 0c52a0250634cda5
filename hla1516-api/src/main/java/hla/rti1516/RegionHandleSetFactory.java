package hla.rti1516;

import java.io.Serializable;

/** Makes empty sets of region handles. */
public interface RegionHandleSetFactory extends Serializable {
  RegionHandleSet create();
}
