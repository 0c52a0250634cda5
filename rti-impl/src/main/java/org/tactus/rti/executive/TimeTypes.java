package org.tactus.rti.executive;

import hla.rti1516e.exceptions.CouldNotCreateLogicalTimeFactory;
import org.tactus.rti.clock.TimeType;
import org.tactus.rti.link.Peer;
import org.tactus.rti.wire.FederationMessages.TimeChoice;

/** How the executive comes by the time type that a federate names. */
public interface TimeTypes {
  TimeType load(TimeChoice choice, Peer peer) throws CouldNotCreateLogicalTimeFactory;
}
