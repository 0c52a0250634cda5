package hla.rti1516.jlc;

import hla.rti1516.RTIambassador;
import hla.rti1516.RTIinternalError;

/** The entry point to one vendor's RTI. */
public interface RtiFactory {
  String RtiName();

  String RtiVersion();

  RTIambassador getRtiAmbassador() throws RTIinternalError;
}
