package org.tactus.plus.rollback;

import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIexception;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Takes the RTI's callbacks and sorts them. None reaches the federate from here. */
final class Inbox {
  private static final System.Logger LOG = System.getLogger(Inbox.class.getName());
  private static final Set<String> MESSAGES =
      Set.of("receiveInteraction", "reflectAttributeValues", "removeObjectInstance");

  final InputQueue events = new InputQueue();
  private final RTIambassador rti;
  private final TimeStatus status;
  private final GvtRounds gvt;
  private final OrderTypes orders;

  /** The callbacks that have no place in time. Each is delivered once, in a final state. */
  private final Deque<Call> notices;

  /** The latest time that the RTI has given the federate itself. */
  private Time direct;

  private boolean suspended;
  private boolean lost;

  Inbox(
      RTIambassador rti, TimeStatus status, GvtRounds gvt, OrderTypes orders, Deque<Call> notices) {
    this.rti = rti;
    this.status = status;
    this.gvt = gvt;
    this.orders = orders;
    this.notices = notices;
    this.direct = gvt.time();
  }

  void receive(Call callback) throws RTIexception {
    if (!keeps(callback)) {
      notices.add(callback);
    }
  }

  /**
   * Evokes the callbacks that are ready. A flood stays in the RTI, whose back-pressure holds it.
   */
  void poll() throws RTIexception {
    int most = notices.size() + 1024;
    while (rti.evokeCallback(0) && notices.size() < most) {}
  }

  /** Whether a save or restore is under way, during which the RTI refuses nearly everything. */
  boolean isSuspended() {
    return suspended;
  }

  Time directGrant() {
    return direct;
  }

  void noteLoss() {
    lost = true;
  }

  boolean isLost() {
    return lost;
  }

  boolean hasNotice(boolean advancing) {
    return !notices.isEmpty()
        && notices.stream().anyMatch(notice -> isDeliverable(notice, advancing));
  }

  void moveNoticesTo(Deque<Call> due, boolean advancing) {
    for (int left = notices.size(); left > 0; left--) {
      Call notice = notices.removeFirst();
      (isDeliverable(notice, advancing) ? due : notices).add(notice);
    }
  }

  /**
   * Turns the events up to a time into notices. 8.7: without constraint, they are receive order.
   */
  void release(Time time, OrderType receivedOrder) {
    List<Event> released = events.upTo(time);
    events.take(released);
    events.commit(released);
    released.forEach(event -> notices.add(event.callback.with(OrderType.class, receivedOrder)));
  }

  private boolean isDeliverable(Call notice, boolean advancing) {
    return advancing
        || !status.holdsMessages()
        || !MESSAGES.contains(notice.name())
        || isTso(notice);
  }

  private static boolean isTso(Call message) {
    return message.find(OrderType.class) == OrderType.TIMESTAMP
        && message.find(MessageRetractionHandle.class) != null;
  }

  private boolean keeps(Call callback) throws RTIexception {
    switch (callback.name()) {
      case "timeAdvanceGrant" -> {
        boolean ours = gvt.isWaiting();
        gvt.granted(Objects.requireNonNull(callback.time()));
        direct = ours ? direct : gvt.time();
        return ours;
      }
      case "receiveInteraction", "reflectAttributeValues", "removeObjectInstance" -> {
        boolean timed = status.isConstrained() && isTso(callback);
        if (timed) {
          events.add(callback);
        }
        return timed;
      }
      case "requestRetraction" -> {
        return events.retract(callback.get(MessageRetractionHandle.class));
      }
      case "timeConstrainedEnabled" -> {
        status.constraintEnabled();
        enabled(callback);
      }
      case "timeRegulationEnabled" -> {
        status.regulationEnabled();
        enabled(callback);
      }
      case "initiateFederateSave", "federationRestoreBegun", "initiateFederateRestore" -> {
        return status.isConstrained() && decline(callback);
      }
      case "federationNotSaved", "federationNotRestored" -> suspended = false;
      case "connectionLost" -> lost = true;
      case "attributeOwnershipAcquisitionNotification" -> orders.follow(callback);
      default -> {}
    }
    return false;
  }

  /** 8.2: enabling acts as a grant, and may move time on. */
  private void enabled(Call callback) {
    Time time = Objects.requireNonNull(callback.time());
    if (gvt.time().isBefore(time)) {
      release(time, OrderType.TIMESTAMP);
    }
    gvt.granted(time);
    direct = time;
  }

  /**
   * The flushed events are in neither the RTI's save nor the federate's, so a save would lose them.
   */
  private boolean decline(Call callback) throws RTIexception {
    suspended = true;
    if (callback.name().equals("initiateFederateSave")) {
      LOG.log(System.Logger.Level.WARNING, TimeWarp.NO_SAVES);
      rti.federateSaveBegun();
      rti.federateSaveNotComplete();
    } else if (callback.name().equals("initiateFederateRestore")) {
      LOG.log(System.Logger.Level.WARNING, TimeWarp.NO_SAVES);
      rti.federateRestoreNotComplete();
    }
    return true;
  }
}
