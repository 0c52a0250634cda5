package org.tactus.plus.sharedstate;

import hla.rti1516e.FederateHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.CallNotAllowedFromWithinCallback;
import hla.rti1516e.exceptions.CouldNotCreateLogicalTimeFactory;
import hla.rti1516e.exceptions.CouldNotOpenFDD;
import hla.rti1516e.exceptions.ErrorReadingFDD;
import hla.rti1516e.exceptions.FederateAlreadyExecutionMember;
import hla.rti1516e.exceptions.FederateNameAlreadyInUse;
import hla.rti1516e.exceptions.FederateNotExecutionMember;
import hla.rti1516e.exceptions.FederateOwnsAttributes;
import hla.rti1516e.exceptions.FederationExecutionAlreadyExists;
import hla.rti1516e.exceptions.FederationExecutionDoesNotExist;
import hla.rti1516e.exceptions.InconsistentFDD;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.InvalidResignAction;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.OwnershipAcquisitionPending;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RTIinternalError;
import hla.rti1516e.exceptions.RestoreInProgress;
import hla.rti1516e.exceptions.SaveInProgress;
import hla.rti1516e.exceptions.SynchronizationPointLabelNotAnnounced;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.net.URL;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tactus.plus.delivery.CallbackSource;
import org.tactus.plus.delivery.Dispatcher;
import org.tactus.plus.delivery.DispatchingAmbassador;

/** The first layer of {@link SharedStateAmbassador}: joining, resigning, and meeting the others. */
abstract class MembershipServices extends DispatchingAmbassador {
  static final String NO_SAVES =
      "a federate that shares state through RTI+ cannot be saved or restored; run it without tactus.plus.shared";

  private static final Logger LOG = System.getLogger(SharedStateAmbassador.class.getName());
  private static final URL MODULE =
      Objects.requireNonNull(MembershipServices.class.getResource("TactusPlus.xml"));

  final Mailbox mailbox = new Mailbox(this::closeDispatcher);
  private final SharedStateOptions options;

  /** Every module that the federate has named, for hints at names. */
  private final List<URL> modulesSeen = new CopyOnWriteArrayList<>();

  MembershipServices(RTIambassador rti, SharedStateOptions options) {
    super(rti);
    this.options = options;
  }

  @Override
  protected final CallbackSource newSource() {
    return mailbox;
  }

  /** Ends a service that changed the session. */
  final void settle(Session session) {
    session.settle();
    Dispatcher dispatcher = dispatcher();
    if (dispatcher != null) {
      dispatcher.wake();
    }
  }

  /** The session, for a service that cannot be left to the RTI. */
  final Session joined() throws FederateNotExecutionMember, NotConnected {
    Session session = mailbox.session();
    if (session == null) {
      connected();
      throw new FederateNotExecutionMember("The federate has not joined a federation execution");
    }
    return session;
  }

  private Dispatcher connected() throws NotConnected {
    Dispatcher dispatcher = dispatcher();
    if (dispatcher == null) {
      throw new NotConnected(
          "The federate is not connected; connect through the RTI+ wrapper, not beneath it");
    }
    return dispatcher;
  }

  private URL[] seen(URL @Nullable [] modules) {
    List<URL> given = modules == null ? List.of() : Arrays.asList(modules);
    given.stream().filter(Objects::nonNull).forEach(modulesSeen::add);
    return Stream.concat(given.stream(), Stream.of(MODULE)).toArray(URL[]::new);
  }

  @Override
  public void createFederationExecution(String name, URL module)
      throws CouldNotOpenFDD,
          ErrorReadingFDD,
          FederationExecutionAlreadyExists,
          InconsistentFDD,
          NotConnected,
          RTIinternalError {
    seen(new URL[] {module});
    super.createFederationExecution(name, module);
  }

  @Override
  public void createFederationExecution(String name, URL[] modules)
      throws CouldNotOpenFDD,
          ErrorReadingFDD,
          FederationExecutionAlreadyExists,
          InconsistentFDD,
          NotConnected,
          RTIinternalError {
    seen(modules);
    super.createFederationExecution(name, modules);
  }

  @Override
  public void createFederationExecution(String name, URL[] modules, String timeType)
      throws CouldNotCreateLogicalTimeFactory,
          CouldNotOpenFDD,
          ErrorReadingFDD,
          FederationExecutionAlreadyExists,
          InconsistentFDD,
          NotConnected,
          RTIinternalError {
    seen(modules);
    super.createFederationExecution(name, modules, timeType);
  }

  @Override
  public FederateHandle joinFederationExecution(String type, String federation)
      throws CallNotAllowedFromWithinCallback,
          CouldNotCreateLogicalTimeFactory,
          FederateAlreadyExecutionMember,
          FederationExecutionDoesNotExist,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    try {
      return joinFederationExecution(type, federation, new URL[0]);
    } catch (CouldNotOpenFDD | ErrorReadingFDD | InconsistentFDD e) {
      throw moduleRefused(e);
    }
  }

  @Override
  public FederateHandle joinFederationExecution(String name, String type, String federation)
      throws CallNotAllowedFromWithinCallback,
          CouldNotCreateLogicalTimeFactory,
          FederateAlreadyExecutionMember,
          FederateNameAlreadyInUse,
          FederationExecutionDoesNotExist,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    try {
      return joinFederationExecution(name, type, federation, new URL[0]);
    } catch (CouldNotOpenFDD | ErrorReadingFDD | InconsistentFDD e) {
      throw moduleRefused(e);
    }
  }

  private static SharedStateException moduleRefused(RTIexception cause) {
    return new SharedStateException("The RTI refused the FOM module of RTI+", cause);
  }

  @Override
  public FederateHandle joinFederationExecution(String type, String federation, URL[] modules)
      throws CallNotAllowedFromWithinCallback,
          CouldNotCreateLogicalTimeFactory,
          CouldNotOpenFDD,
          ErrorReadingFDD,
          FederateAlreadyExecutionMember,
          FederationExecutionDoesNotExist,
          InconsistentFDD,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    refuseInCallback("joinFederationExecution");
    Dispatcher dispatcher = connected();
    return begin(super.joinFederationExecution(type, federation, seen(modules)), dispatcher);
  }

  @Override
  public FederateHandle joinFederationExecution(
      String name, String type, String federation, URL[] modules)
      throws CallNotAllowedFromWithinCallback,
          CouldNotCreateLogicalTimeFactory,
          CouldNotOpenFDD,
          ErrorReadingFDD,
          FederateAlreadyExecutionMember,
          FederateNameAlreadyInUse,
          FederationExecutionDoesNotExist,
          InconsistentFDD,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    refuseInCallback("joinFederationExecution");
    Dispatcher dispatcher = connected();
    return begin(super.joinFederationExecution(name, type, federation, seen(modules)), dispatcher);
  }

  /** Starts the session, or resigns again. */
  private FederateHandle begin(FederateHandle self, Dispatcher dispatcher)
      throws SharedStateException {
    SharedStateException refusal;
    try {
      Catalogue catalogue = new Catalogue(delegate(), options.shared());
      synchronized (mailbox) {
        mailbox.begin(new Session(delegate(), self, options, catalogue, dispatcher));
      }
      return self;
    } catch (Catalogue.UnknownSetting e) {
      refusal =
          new SharedStateException(
              KnownNames.of(delegate(), dispatcher, modulesSeen).explain(e.setting));
    } catch (RTIexception e) {
      refusal = new SharedStateException("RTI+ could not start after the join", e);
    }
    try {
      delegate().resignFederationExecution(ResignAction.DELETE_OBJECTS_THEN_DIVEST);
    } catch (RTIexception e) {
      refusal.addSuppressed(e);
    }
    throw refusal;
  }

  @Override
  public void resignFederationExecution(ResignAction action)
      throws CallNotAllowedFromWithinCallback,
          FederateNotExecutionMember,
          FederateOwnsAttributes,
          InvalidResignAction,
          NotConnected,
          OwnershipAcquisitionPending,
          RTIinternalError {
    refuseInCallback("resignFederationExecution");
    synchronized (mailbox) {
      Session session = joined();
      // Readers that are behind can still read up to this federate's time, from the offers.
      List<Message.Segment> offers = session.custody.offer(session.owner.variables());
      session.guard(session::flush);
      session.guard(session.peers::leave);
      try {
        super.resignFederationExecution(action);
        mailbox.end();
        LOG.log(Level.INFO, "RTI+ shared state, " + options.mode() + ": " + mailbox.counters());
      } finally {
        if (mailbox.session() != null) {
          session.guard(session.peers::enter);
          session.custody.conclude(offers);
          settle(session);
        }
      }
    }
  }

  @Override
  public void synchronizationPointAchieved(String label)
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress,
          SynchronizationPointLabelNotAnnounced {
    synchronizationPointAchieved(label, true);
  }

  @Override
  public void synchronizationPointAchieved(String label, boolean success)
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress,
          SynchronizationPointLabelNotAnnounced {
    synchronized (mailbox) {
      Session session = joined();
      super.synchronizationPointAchieved(label, success);
      session.achievedPoints.add(label);
      settle(session);
    }
  }

  @Override
  public void requestFederationSave(String label)
      throws FederateNotExecutionMember, NotConnected, RTIinternalError {
    joined();
    throw new SharedStateException("Cannot save '" + label + "': " + NO_SAVES);
  }

  @Override
  @SuppressWarnings("rawtypes") // The standard fixes the signature.
  public void requestFederationSave(String label, LogicalTime time)
      throws FederateNotExecutionMember, InvalidLogicalTime, NotConnected, RTIinternalError {
    synchronized (mailbox) {
      joined().clock.check(time);
    }
    requestFederationSave(label);
  }

  @Override
  public void requestFederationRestore(String label)
      throws FederateNotExecutionMember, NotConnected, RTIinternalError {
    joined();
    throw new SharedStateException("Cannot restore '" + label + "': " + NO_SAVES);
  }
}
