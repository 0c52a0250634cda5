package org.tactus.conformance.suite.ownership;

import static org.tactus.conformance.fixture.Attribute.COLOUR;
import static org.tactus.conformance.fixture.Attribute.NAME;
import static org.tactus.conformance.fixture.Kind.DISCOVER;
import static org.tactus.conformance.fixture.ObjectClass.VEHICLE;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.exceptions.RTIexception;
import org.junit.jupiter.api.BeforeEach;
import org.tactus.conformance.fixture.Attribute;
import org.tactus.conformance.fixture.Federate;
import org.tactus.conformance.fixture.Scenario;
import org.tactus.conformance.fixture.SetUpFailure;

/**
 * An owner of a Vehicle's Name and Colour, and a taker that knows the vehicle and publishes both.
 */
abstract class OwnershipScenario extends Scenario {
  Federate owner;
  Federate taker;
  ObjectInstanceHandle vehicle;

  @BeforeEach
  final void anOwnerAndATaker() throws Exception {
    owner = join("owner");
    vehicle = owner.register(VEHICLE, NAME, COLOUR);
    taker = candidate("taker");
  }

  /** A new member that knows the vehicle and could own it. */
  final Federate candidate(String name) throws Exception {
    Federate candidate = join(name);
    candidate.publish(VEHICLE, NAME, COLOUR);
    candidate.subscribe(VEHICLE, NAME, COLOUR);
    SetUpFailure.during("discover the vehicle", () -> candidate.hears(DISCOVER, vehicle));
    return candidate;
  }

  final AttributeHandleSet releaseIfWanted(Attribute... attributes) throws RTIexception {
    return owner.rti.attributeOwnershipDivestitureIfWanted(vehicle, owner.attributes(attributes));
  }

  final void cancelNegotiation(Attribute attribute) throws RTIexception {
    owner.rti.cancelNegotiatedAttributeOwnershipDivestiture(vehicle, owner.attributes(attribute));
  }
}
