package hla.rti1516e;

import java.io.Serializable;

/** The standard's dimension handle set factory. */
public interface DimensionHandleSetFactory extends Serializable {

  DimensionHandleSet create();
}
