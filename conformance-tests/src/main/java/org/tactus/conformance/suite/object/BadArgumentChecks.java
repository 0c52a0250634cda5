package org.tactus.conformance.suite.object;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static org.tactus.conformance.fixture.Attribute.DOORS;
import static org.tactus.conformance.fixture.Attribute.POSITION;
import static org.tactus.conformance.fixture.Attribute.SPEED;
import static org.tactus.conformance.fixture.Basis.UNCLEAR;
import static org.tactus.conformance.fixture.Dimension.X;
import static org.tactus.conformance.fixture.Interaction.SIGNAL;
import static org.tactus.conformance.fixture.ObjectClass.CAR;
import static org.tactus.conformance.fixture.ObjectClass.VEHICLE;
import static org.tactus.conformance.fixture.Parameter.LEVEL;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.AttributeSetRegionSetPairList;
import hla.rti1516e.DimensionHandle;
import hla.rti1516e.DimensionHandleSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.AttributeNotDefined;
import hla.rti1516e.exceptions.AttributeNotOwned;
import hla.rti1516e.exceptions.InteractionClassNotDefined;
import hla.rti1516e.exceptions.InteractionClassNotPublished;
import hla.rti1516e.exceptions.InteractionParameterNotDefined;
import hla.rti1516e.exceptions.InvalidAttributeHandle;
import hla.rti1516e.exceptions.InvalidDimensionHandle;
import hla.rti1516e.exceptions.InvalidInteractionClassHandle;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.InvalidLookahead;
import hla.rti1516e.exceptions.InvalidObjectClassHandle;
import hla.rti1516e.exceptions.InvalidOrderName;
import hla.rti1516e.exceptions.InvalidOrderType;
import hla.rti1516e.exceptions.InvalidParameterHandle;
import hla.rti1516e.exceptions.InvalidResignAction;
import hla.rti1516e.exceptions.InvalidServiceGroup;
import hla.rti1516e.exceptions.InvalidTransportationName;
import hla.rti1516e.exceptions.InvalidTransportationType;
import hla.rti1516e.exceptions.InvalidUpdateRateDesignator;
import hla.rti1516e.exceptions.NameNotFound;
import hla.rti1516e.exceptions.ObjectClassNotDefined;
import hla.rti1516e.exceptions.ObjectClassNotPublished;
import hla.rti1516e.exceptions.ObjectInstanceNameNotReserved;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.time.HLAfloat64TimeFactory;
import java.lang.reflect.Method;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.tactus.conformance.fixture.Check;
import org.tactus.conformance.fixture.Federate;
import org.tactus.conformance.fixture.Federation;
import org.tactus.conformance.fixture.FomModule;
import org.tactus.conformance.fixture.Scenario;
import org.tactus.conformance.fixture.ServiceSweep;
import org.tactus.conformance.fixture.Strangers;
import org.tactus.conformance.proxy.Proxies;

final class BadArgumentChecks extends Scenario {
  private Federate a;
  private ServiceSweep sweep;

  @BeforeEach
  void aFederateWithSoundArguments() {
    a = join("a");
    sweep = new ServiceSweep(a);
  }

  private Strangers strangers() throws Exception {
    return new Strangers(anotherFederation(subject()));
  }

  @Check(clause = "6.1.1", models = HLA_EVOKED)
  void everyServiceRefusesAnInstanceThatTheCallerDoesNotKnow() throws Exception {
    sweep
        .spoil(ObjectInstanceHandle.class, join("b").register(VEHICLE, POSITION))
        .expect(ObjectInstanceNotKnown.class);
  }

  @Check(clause = "6.14", models = HLA_EVOKED)
  void everyServiceRefusesADeletedInstance() throws Exception {
    ObjectInstanceHandle gone = a.register(VEHICLE);
    a.delete(gone, NO_TAG);
    sweep.spoil(ObjectInstanceHandle.class, gone).expect(ObjectInstanceNotKnown.class);
  }

  @Check(clause = "6.1.1", models = HLA_EVOKED)
  void everyServiceRefusesAnAttributeOfASubclass() throws Exception {
    sweep
        .spoil(AttributeHandle.class, a.handle(DOORS))
        .spoil(AttributeHandleSet.class, a.attributes(DOORS))
        .spoil(AttributeHandleValueMap.class, a.values(DOORS))
        .spoil(AttributeSetRegionSetPairList.class, a.pairs(DOORS, a.region(X, 0, 1)))
        .expect(AttributeNotDefined.class);
  }

  @Check(clause = "6.10", models = HLA_EVOKED)
  void everyServiceOfAnOwnerRefusesAnAttributeThatIsNotOwned() throws Exception {
    sweep
        .spoil(AttributeHandleSet.class, a.attributes(SPEED))
        .spoil(AttributeHandleValueMap.class, a.values(SPEED))
        .expect(AttributeNotOwned.class);
  }

  @Check(clause = "6.8", models = HLA_EVOKED)
  void everyServiceOfAPublisherRefusesAClassThatIsNotPublished() throws Exception {
    sweep.spoil(ObjectClassHandle.class, a.handle(CAR)).expect(ObjectClassNotPublished.class);
    sweep
        .spoil(InteractionClassHandle.class, a.handle(SIGNAL))
        .expect(InteractionClassNotPublished.class);
  }

  @Check(clause = "6.12", models = HLA_EVOKED)
  void everySendRefusesAParameterOfAnotherClass() throws Exception {
    sweep
        .spoil(ParameterHandleValueMap.class, a.parameters(LEVEL))
        .expect(InteractionParameterNotDefined.class);
  }

  @Check(clause = "6.1.1", models = HLA_EVOKED)
  void everyServiceRefusesAClassThatIsNotInTheFdd() throws Exception {
    Strangers strangers = strangers();
    sweep
        .spoil(ObjectClassHandle.class, strangers.objectClass)
        .spoil(InteractionClassHandle.class, strangers.interaction);
    sweep.expect(ObjectClassNotDefined.class);
    sweep.expect(InvalidObjectClassHandle.class);
    sweep.expect(InteractionClassNotDefined.class);
    sweep.expect(InvalidInteractionClassHandle.class);
  }

  @Check(clause = "10.1.1", basis = UNCLEAR, models = HLA_EVOKED)
  void lookUpsCallAMemberThatIsNotInTheFddInvalid() throws Exception {
    Strangers strangers = strangers();
    sweep.spoil(AttributeHandle.class, strangers.attribute).expect(InvalidAttributeHandle.class);
    sweep.spoil(ParameterHandle.class, strangers.parameter).expect(InvalidParameterHandle.class);
  }

  @Check(clause = "9.2", models = HLA_EVOKED)
  void everyServiceRefusesADimensionThatIsNotInTheFdd() throws Exception {
    DimensionHandle stranger = strangers().dimension;
    DimensionHandleSet set = a.rti.getDimensionHandleSetFactory().create();
    set.add(stranger);
    sweep
        .spoil(DimensionHandle.class, stranger)
        .spoil(DimensionHandleSet.class, set)
        .expect(InvalidDimensionHandle.class);
  }

  @Check(clause = "10.1.1", models = HLA_EVOKED)
  void everyServiceRefusesANameThatIsNotInTheFdd() throws Exception {
    sweep.spoil(String.class, "Nonsense");
    sweep.expect(NameNotFound.class);
    sweep.expect(InvalidUpdateRateDesignator.class);
    sweep.expect(InvalidOrderName.class);
    sweep.expect(InvalidTransportationName.class);
    sweep.expect(ObjectInstanceNameNotReserved.class);
  }

  @Check(clause = "8.1.1", basis = UNCLEAR, models = HLA_EVOKED)
  void everyServiceRefusesATimeOfAnotherType() throws Exception {
    var floats = timeFactory(HLAfloat64TimeFactory.class);
    sweep.spoil(LogicalTime.class, floats.makeTime(50)).expect(InvalidLogicalTime.class);
    refuses(InvalidLookahead.class, () -> a.rti.modifyLookahead(floats.makeInterval(1)));
  }

  @Check(clause = "6.1.10", basis = UNCLEAR, models = HLA_EVOKED)
  void everyServiceRefusesATransportThatIsNotInTheFdd() throws Exception {
    Federation elsewhere = anotherFederation(subject());
    Federate stranger = elsewhere.connect("stranger");
    elsewhere.create(stranger, new FomModule("Post").transportation("Pigeon", false));
    stranger.join("stranger");
    sweep
        .spoil(TransportationTypeHandle.class, stranger.rti.getTransportationTypeHandle("Pigeon"))
        .expect(InvalidTransportationType.class);
  }

  @Check(clause = "API", basis = UNCLEAR, models = HLA_EVOKED)
  void aMissingEnumerationValueIsInvalid() throws Exception {
    Map<String, Class<? extends RTIexception>> refusals =
        Map.of(
            "resignFederationExecution",
            InvalidResignAction.class,
            "setAutomaticResignDirective",
            InvalidResignAction.class,
            "getOrderName",
            InvalidOrderType.class,
            "normalizeServiceGroup",
            InvalidServiceGroup.class);
    for (Method service : RTIambassador.class.getMethods()) {
      Class<? extends RTIexception> refusal = refusals.get(service.getName());
      if (refusal != null) {
        refuses(refusal, () -> Proxies.call(a.rti, service, new Object[1]));
      }
    }
  }
}
