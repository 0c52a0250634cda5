package org.tactus.conformance.suite.time;

import static org.tactus.conformance.fixture.Attribute.NAME;
import static org.tactus.conformance.fixture.Attribute.POSITION;
import static org.tactus.conformance.fixture.Interaction.EVENT;
import static org.tactus.conformance.fixture.Interaction.SIGNAL;
import static org.tactus.conformance.fixture.Kind.DISCOVER;
import static org.tactus.conformance.fixture.ObjectClass.VEHICLE;

import hla.rti1516e.ObjectInstanceHandle;
import org.junit.jupiter.api.BeforeEach;
import org.tactus.conformance.fixture.Federate;
import org.tactus.conformance.fixture.Scenario;
import org.tactus.conformance.fixture.SetUpFailure;

/**
 * A regulating sender with lookahead 1 and a constrained receiver of its Events, both at time 0.
 */
abstract class TimeScenario extends Scenario {
  Federate sender;
  Federate receiver;

  @BeforeEach
  final void aRegulatorAndAConstrainedFederate() throws Exception {
    sender = join("sender");
    receiver = join("receiver");
    sender.publish(EVENT);
    sender.publish(SIGNAL);
    receiver.subscribe(EVENT);
    receiver.subscribe(SIGNAL);
    sender.regulate(1);
    receiver.constrain();
  }

  /** A Vehicle of the sender that the receiver has discovered. */
  final ObjectInstanceHandle sharedVehicle() throws Exception {
    receiver.subscribe(VEHICLE, NAME, POSITION);
    ObjectInstanceHandle vehicle = sender.register(VEHICLE, NAME, POSITION);
    SetUpFailure.during(
        "share a vehicle",
        () -> {
          receiver.advanceTo(0);
          receiver.hears(DISCOVER, vehicle);
        });
    return vehicle;
  }

  /** A subscriber of Events that is neither regulating nor constrained. */
  final Federate bystander() throws Exception {
    Federate bystander = join("bystander");
    bystander.subscribe(EVENT);
    return bystander;
  }
}
