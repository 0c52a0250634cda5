package org.tactus.rti.adapter;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.OrderType;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.RtiFactoryFactory;
import hla.rti1516e.exceptions.CouldNotCreateLogicalTimeFactory;
import hla.rti1516e.exceptions.CouldNotOpenFDD;
import hla.rti1516e.exceptions.FederateAlreadyExecutionMember;
import hla.rti1516e.exceptions.FederateNotExecutionMember;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RTIinternalError;
import java.lang.ref.Cleaner;
import java.net.URL;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.adapter.time.TimeBridge;
import org.tactus.rti.federate.save.Luggage;
import org.tactus.rti.settings.Settings;

/**
 * The connection and membership behind one older ambassador. The older APIs have no connect: it is
 * made by the first call that needs it, and ends when the federate destroys a federation from
 * outside it, or drops the ambassador.
 *
 * @param <F> the older API's federate ambassador
 * @param <T> its logical time
 * @param <I> its interval
 */
public final class Connection<F, T, I> {
  /** The older APIs name no time type at creation, so the first federate to join brings it. */
  private static final String TIME_OF_FIRST_JOINER = "Tactus.firstJoiner";

  private static final Cleaner CLEANER = Cleaner.create();

  private record Open(RTIambassador rti, @Nullable String timeType) {}

  private record Member<F, T, I>(RTIambassador rti, F federate, TimeBridge<T, I> time) {}

  private final String settings;
  private final F nobody;
  private final @Nullable String likelyTimeType;
  private FederateAmbassador callbacks = new NullFederateAmbassador();
  private Luggage luggage = Luggage.NONE;
  private @Nullable Open open;
  private volatile @Nullable Member<F, T, I> member;
  private volatile @Nullable String loss;
  private long activity;

  /**
   * Prepares a connection.
   *
   * @param settings a local settings designator
   * @param nobody hears the callbacks that come while the federate is not a member
   * @param likelyTimeType a guess at the federate's time type; a wrong one costs a second connect
   */
  public Connection(String settings, F nobody, @Nullable String likelyTimeType) {
    this.settings = settings;
    this.nobody = nobody;
    this.likelyTimeType = likelyTimeType;
  }

  /** Sets where callbacks go, and the object whose end also ends the connection. */
  public synchronized void attach(FederateAmbassador callbacks, Object ambassador) {
    this.callbacks = callbacks;
    CLEANER.register(ambassador, this::closeUnlessJoined);
  }

  /** Sets the state that the adapter adds to a save. */
  public synchronized void carry(Luggage luggage) {
    this.luggage = luggage;
  }

  /** Returns the RTI beneath, for a service that only members may call. */
  public RTIambassador rti() throws FederateNotExecutionMember {
    activity++;
    return member().rti();
  }

  public TimeBridge<T, I> time() throws FederateNotExecutionMember {
    return member().time();
  }

  private Member<F, T, I> member() throws FederateNotExecutionMember {
    Member<F, T, I> current = member;
    if (current == null) {
      throw new FederateNotExecutionMember(
          loss == null
              ? "This federate has not joined; call joinFederationExecution first"
              : "The connection to the RTI was lost: " + loss);
    }
    return current;
  }

  /**
   * Returns whether the federate has yet to join, or has resigned; one that was cut off has done
   * neither.
   */
  public boolean isOutside() {
    return member == null && loss == null;
  }

  /** Returns the ambassador that should hear a callback now. */
  public F federate() {
    activity++;
    Member<F, T, I> current = member;
    return current == null ? nobody : current.federate();
  }

  /** Lets the rollback manager find getState and setState behind the adapter. */
  Object get() {
    return federate();
  }

  void connectionLost(String reason) {
    loss = reason;
    member = null;
  }

  void createFederationExecution(String name, @Nullable URL model) throws RTIexception {
    if (model == null) {
      throw new CouldNotOpenFDD(
          "The URL of the object model is null; is the file or resource missing?");
    }
    anyConnection().createFederationExecution(name, new URL[] {model}, TIME_OF_FIRST_JOINER);
  }

  void destroyFederationExecution(String name) throws RTIexception {
    anyConnection().destroyFederationExecution(name);
    noticeExpulsion();
    closeUnlessJoined();
  }

  /**
   * Joins, proposing the federate's time type.
   *
   * @param beforeJoin forgets what the adapter knew of an earlier membership
   */
  public FederateHandle join(
      String type,
      String federation,
      @Nullable F federate,
      TimeBridge<T, I> time,
      Runnable beforeJoin)
      throws RTIexception {
    if (federate == null) {
      throw new RTIinternalError("The federate ambassador is null");
    }
    RTIambassador rti = becomeMember(federate, time, beforeJoin);
    boolean joined = false;
    try {
      FederateHandle handle = rti.joinFederationExecution(type, federation);
      joined = true;
      return handle;
    } catch (CouldNotCreateLogicalTimeFactory e) {
      throw new RTIinternalError(
          "Federation '" + federation + "' cannot use " + time + ": " + e.getMessage(), e);
    } finally {
      if (!joined) {
        member = null;
      }
    }
  }

  /** Comes before the join itself, as an immediate callback may overtake the join's return. */
  private synchronized RTIambassador becomeMember(
      F federate, TimeBridge<T, I> time, Runnable beforeJoin) throws RTIexception {
    noticeExpulsion();
    if (member != null) {
      throw new FederateAlreadyExecutionMember(
          "This ambassador has already joined; resign first, or use another");
    }
    RTIambassador rti = connection(time.timeType());
    beforeJoin.run();
    member = new Member<>(rti, federate, time);
    return rti;
  }

  /** No callback tells a federate that a manager has resigned it through the MOM, so this asks. */
  private void noticeExpulsion() throws RTIexception {
    Member<F, T, I> current = member;
    try {
      if (current != null) {
        current.rti().getOrderName(OrderType.RECEIVE);
      }
    } catch (FederateNotExecutionMember expelled) {
      member = null;
    }
  }

  public void resign(ResignAction action) throws RTIexception {
    rti().resignFederationExecution(action);
    member = null;
  }

  /** A call on the RTI. */
  public interface Call {
    void run() throws RTIexception;
  }

  /** Makes a call whose callbacks the federate does not hear, as it is resigning. */
  public void unheard(Call call) throws RTIexception {
    Member<F, T, I> heard = member();
    member = new Member<>(heard.rti(), nobody, heard.time());
    try {
      call.run();
    } finally {
      member = loss == null ? heard : null;
    }
  }

  /**
   * Returns a number that changes with every service and callback. It is a hint, and not exact
   * across threads.
   */
  public long activity() {
    return activity;
  }

  private synchronized RTIambassador anyConnection() throws RTIexception {
    return connection(open == null ? likelyTimeType : open.timeType());
  }

  /** The time type is a setting of the connection, so another type needs another connection. */
  private synchronized RTIambassador connection(@Nullable String timeType) throws RTIexception {
    if (open != null && loss == null && Objects.equals(open.timeType(), timeType)) {
      return open.rti();
    }
    RTIambassador rti = RtiFactoryFactory.getRtiFactory().getRtiAmbassador();
    CallbackModel model =
        Settings.resolve(settings).immediateCallbacks()
            ? CallbackModel.HLA_IMMEDIATE
            : CallbackModel.HLA_EVOKED;
    String designator = timeType == null ? settings : settings + ";timeType=" + timeType;
    FederateAmbassador federate = callbacks;
    luggage.carryInto(() -> rti.connect(federate, model, designator));
    // The old one ends last, so that an embedded executive always has a federate.
    closeUnlessJoined();
    open = new Open(rti, timeType);
    loss = null;
    return rti;
  }

  private synchronized void closeUnlessJoined() {
    if (open != null && member == null) {
      try {
        open.rti().disconnect();
      } catch (RTIexception e) {
        System.getLogger(Connection.class.getName())
            .log(System.Logger.Level.DEBUG, "Could not disconnect", e);
      }
      open = null;
    }
  }
}
