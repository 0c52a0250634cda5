package hla.rti1516e;

import hla.rti1516e.exceptions.CouldNotDecode;
import hla.rti1516e.exceptions.FederateNotExecutionMember;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.RTIinternalError;
import java.io.Serializable;

/** Decodes transportation type handles. */
public interface TransportationTypeHandleFactory extends Serializable {

  TransportationTypeHandle decode(byte[] buffer, int offset)
      throws CouldNotDecode, FederateNotExecutionMember, NotConnected, RTIinternalError;

  TransportationTypeHandle getHLAdefaultBestEffort() throws RTIinternalError;

  TransportationTypeHandle getHLAdefaultReliable() throws RTIinternalError;
}
