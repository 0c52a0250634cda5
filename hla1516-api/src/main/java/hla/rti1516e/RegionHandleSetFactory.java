package hla.rti1516e;

import java.io.Serializable;

/** The standard's region handle set factory. */
public interface RegionHandleSetFactory extends Serializable {

  RegionHandleSet create();
}
