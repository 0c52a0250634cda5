package hla.rti.jlc;

import hla.rti.AttributeHandleSet;
import hla.rti.FederateHandleSet;
import hla.rti.RTIinternalError;
import hla.rti.SuppliedAttributes;
import hla.rti.SuppliedParameters;

/** The entry point to one vendor's RTI. */
public interface RtiFactory {
  String RtiName();

  String RtiVersion();

  AttributeHandleSet createAttributeHandleSet();

  FederateHandleSet createFederateHandleSet();

  RTIambassadorEx createRtiAmbassador() throws RTIinternalError;

  SuppliedAttributes createSuppliedAttributes();

  SuppliedParameters createSuppliedParameters();

  long getMaxExtent();

  long getMinExtent();
}
