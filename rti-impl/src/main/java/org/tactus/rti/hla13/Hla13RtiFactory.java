package org.tactus.rti.hla13;

import hla.rti.AttributeHandleSet;
import hla.rti.FederateAmbassador;
import hla.rti.FederateHandleSet;
import hla.rti.LogicalTime;
import hla.rti.LogicalTimeInterval;
import hla.rti.SuppliedAttributes;
import hla.rti.SuppliedParameters;
import hla.rti.jlc.NullFederateAmbassador;
import hla.rti.jlc.RTIambassadorEx;
import hla.rti.jlc.RtiFactory;
import hla.rti1516e.time.HLAfloat64TimeFactory;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.tactus.rti.adapter.Connection;
import org.tactus.rti.adapter.Facade;
import org.tactus.rti.adapter.Faults;
import org.tactus.rti.adapter.NewerCallbacks;
import org.tactus.rti.adapter.Product;
import org.tactus.rti.adapter.TransportationChanges;

/** The entry point for HLA 1.3 federates. */
public final class Hla13RtiFactory implements RtiFactory {
  private static final Faults FAULTS =
      Faults.parse(
          """
      CallNotAllowedFromWithinCallback ConcurrentAccessAttempted
      CouldNotOpenFDD CouldNotOpenFED
      ErrorReadingFDD ErrorReadingFED
      FederateHasNotBegunSave SaveNotInitiated
      FederateServiceInvocationsAreBeingReportedViaMOM FederateLoggingServiceCalls
      FederateUnableToUseTime InvalidFederationTime
      InconsistentFDD ErrorReadingFED
      InTimeAdvancingState TimeAdvanceAlreadyInProgress
      InvalidAttributeHandle AttributeNotDefined
      InvalidInteractionClassHandle InteractionClassNotDefined
      InvalidLogicalTime InvalidFederationTime
      InvalidMessageRetractionHandle InvalidRetractionHandle
      InvalidObjectClassHandle ObjectClassNotDefined
      InvalidParameterHandle InteractionParameterNotDefined
      InvalidRegion RegionNotKnown
      InvalidRegionContext RegionNotKnown
      InvalidTransportationType InvalidTransportationHandle
      LogicalTimeAlreadyPassed FederationTimeAlreadyPassed
      MessageCanNoLongerBeRetracted InvalidRetractionHandle
      NotConnected FederateNotExecutionMember
      ObjectInstanceNameInUse ObjectAlreadyRegistered
      ObjectInstanceNotKnown ObjectNotKnown
      OwnershipAcquisitionPending FederateOwnsAttributes
      RegionInUseForUpdateOrSubscription RegionInUse
      RequestForTimeConstrainedPending EnableTimeConstrainedPending
      RequestForTimeRegulationPending EnableTimeRegulationPending
      SynchronizationPointLabelNotAnnounced SynchronizationLabelNotAnnounced
      TimeConstrainedIsNotEnabled TimeConstrainedWasNotEnabled
      TimeRegulationIsNotEnabled TimeRegulationWasNotEnabled InvalidRetractionHandle
      """);

  private final String settings;

  public Hla13RtiFactory() {
    this("");
  }

  /**
   * Makes ambassadors that connect with a local settings designator, which their API cannot pass.
   */
  public Hla13RtiFactory(String settings) {
    this.settings = settings;
  }

  @Override
  public RTIambassadorEx createRtiAmbassador() {
    Connection<FederateAmbassador, LogicalTime, LogicalTimeInterval> connection =
        new Connection<>(settings, new NullFederateAmbassador(), HLAfloat64TimeFactory.NAME);
    Ledger ledger = new Ledger();
    TransportationChanges changes = new TransportationChanges(connection);
    Spaces spaces = new Spaces(connection);
    Regions regions = new Regions(connection, ledger, spaces);
    MomText mom = new MomText(connection);
    Sending sending = new Sending(connection, regions, mom, changes);
    Ownership ownership = new Ownership(connection, ledger);
    Time time = new Time(connection);
    Ticks ticks = new Ticks(connection);
    Saves saves = new Saves(connection, ledger, regions, time);
    connection.carry(saves);
    Runnable forget =
        () -> {
          ledger.clear();
          changes.clear();
          spaces.clear();
          regions.clear();
          mom.clear();
          time.clear();
        };
    List<Object> pieces =
        List.of(
            connection,
            changes,
            spaces,
            regions,
            sending,
            ownership,
            time,
            ticks,
            new Federation(connection, ownership, forget),
            saves,
            new Declarations(connection, ledger, regions),
            new Instances(connection, ledger, regions),
            new Receiving(connection, ledger, spaces, mom),
            new Names(connection),
            new Switches(connection),
            new Rewind(ledger, time),
            new NewerCallbacks());
    RTIambassadorEx ambassador =
        Facade.compose(RTIambassadorEx.class, pieces, Conversions.ofServices(connection), FAULTS);
    connection.attach(
        Facade.compose(
            hla.rti1516e.FederateAmbassador.class,
            pieces,
            Conversions.ofCallbacks(connection),
            Faults.NAMESAKES,
            Supplier.class,
            Callable.class),
        ambassador);
    return ambassador;
  }

  @Override
  public AttributeHandleSet createAttributeHandleSet() {
    return new HandleSet();
  }

  @Override
  public FederateHandleSet createFederateHandleSet() {
    return new HandleSet();
  }

  @Override
  public SuppliedAttributes createSuppliedAttributes() {
    return new SuppliedValues();
  }

  @Override
  public SuppliedParameters createSuppliedParameters() {
    return new SuppliedValues();
  }

  @Override
  public long getMinExtent() {
    return 0;
  }

  @Override
  public long getMaxExtent() {
    return Long.MAX_VALUE;
  }

  @Override
  public String RtiName() {
    return Product.NAME;
  }

  @Override
  public String RtiVersion() {
    return Product.version();
  }
}
