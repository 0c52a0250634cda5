package org.tactus.examples.jmh;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.RtiFactoryFactory;
import hla.rti1516e.exceptions.RTIexception;
import java.net.URL;

/**
 * Two federates and their executive in one thread, so that a benchmark sees all of a call's work.
 */
final class Pair {
  private static final String FEDERATION = "plane";

  final RTIambassador sender;
  final RTIambassador receiver;

  Pair(FederateAmbassador listener) throws RTIexception {
    sender = connect(new NullFederateAmbassador());
    receiver = connect(listener);
    sender.createFederationExecution(
        FEDERATION, new URL[] {Pair.class.getResource("Plane.fed")}, "HLAinteger64Time");
    sender.joinFederationExecution("sender", FEDERATION);
    receiver.joinFederationExecution("receiver", FEDERATION);
  }

  /** Delivers all callbacks that are due. */
  void drain() throws RTIexception {
    receiver.evokeMultipleCallbacks(0, 60);
    sender.evokeMultipleCallbacks(0, 60);
  }

  void close() throws RTIexception {
    receiver.resignFederationExecution(ResignAction.NO_ACTION);
    sender.resignFederationExecution(ResignAction.DELETE_OBJECTS);
    sender.destroyFederationExecution(FEDERATION);
    sender.disconnect();
    receiver.disconnect();
  }

  private static RTIambassador connect(FederateAmbassador listener) throws RTIexception {
    RTIambassador rti = RtiFactoryFactory.getRtiFactory().getRtiAmbassador();
    rti.connect(listener, CallbackModel.HLA_EVOKED, "transport=memory");
    return rti;
  }
}
