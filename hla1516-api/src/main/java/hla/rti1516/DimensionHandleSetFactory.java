package hla.rti1516;

import java.io.Serializable;

/** Makes empty sets of dimension handles. */
public interface DimensionHandleSetFactory extends Serializable {
  DimensionHandleSet create();
}
