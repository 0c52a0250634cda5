package org.tactus.plus.sharedstate;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionReturn;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.AttributeNotDefined;
import hla.rti1516e.exceptions.AttributeNotOwned;
import hla.rti1516e.exceptions.FederateNotExecutionMember;
import hla.rti1516e.exceptions.InvalidAttributeHandle;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.InvalidObjectClassHandle;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import hla.rti1516e.exceptions.RTIinternalError;
import hla.rti1516e.exceptions.RestoreInProgress;
import hla.rti1516e.exceptions.SaveInProgress;
import hla.rti1516e.exceptions.TimeRegulationIsNotEnabled;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tactus.plus.delivery.Copies;

/** The layer of {@link SharedStateAmbassador} for writes and time guarantees. */
@SuppressWarnings("rawtypes") // The standard fixes these signatures.
abstract class WriteServices extends CustodyServices {
  private static final MessageRetractionReturn NOT_RETRACTABLE =
      new MessageRetractionReturn(false, null);

  WriteServices(RTIambassador rti, SharedStateOptions options) {
    super(rti, options);
  }

  @Override
  public void updateAttributeValues(
      ObjectInstanceHandle instance, AttributeHandleValueMap values, byte[] tag)
      throws AttributeNotDefined,
          AttributeNotOwned,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    synchronized (mailbox) {
      Session session = joined();
      List<History> histories =
          historiesOf(session, instance, values == null ? null : values.keySet());
      Moment time = session.clock.frontier();
      for (History history : histories) {
        if (history.guarantee != null && session.clock.frontier().isBefore(history.guarantee)) {
          throw new SharedStateException(tooEarly(session, history, session.clock.frontier()));
        }
        time = time.max(history.floor);
      }
      if (histories.isEmpty()
          || session.options.forwardWrites()
          || histories.size() < values.size()) {
        super.updateAttributeValues(instance, values, tag);
      }
      write(session, histories, time, values, tag, NOT_RETRACTABLE);
    }
  }

  @Override
  public MessageRetractionReturn updateAttributeValues(
      ObjectInstanceHandle instance,
      AttributeHandleValueMap values,
      byte[] tag,
      LogicalTime timestamp)
      throws AttributeNotDefined,
          AttributeNotOwned,
          FederateNotExecutionMember,
          InvalidLogicalTime,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    synchronized (mailbox) {
      Session session = joined();
      List<History> histories =
          historiesOf(session, instance, values == null ? null : values.keySet());
      if (histories.isEmpty()) {
        return super.updateAttributeValues(instance, values, tag, timestamp);
      }
      Moment time = session.clock.check(timestamp);
      for (History history : histories) {
        if (time.isBefore(session.owner.earliestWrite(history))) {
          throw new InvalidLogicalTime(tooEarly(session, history, time));
        }
      }
      MessageRetractionReturn sent = NOT_RETRACTABLE;
      if (histories.size() < values.size()) {
        sent = super.updateAttributeValues(instance, values, tag, timestamp);
      } else if (session.options.forwardWrites()) {
        sent = forward(session, instance, values, tag, time);
      }
      write(session, histories, time, values, tag, sent);
      return sent;
    }
  }

  /** Sends a write to plain subscribers, at the earliest time that the lookahead allows. */
  private MessageRetractionReturn forward(
      Session session,
      ObjectInstanceHandle instance,
      AttributeHandleValueMap values,
      byte[] tag,
      Moment time)
      throws AttributeNotDefined,
          AttributeNotOwned,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    Moment stamp = time.max(sendBound(session));
    // 8.1.6: the bound may be strict.
    for (Moment attempt : List.of(stamp, session.clock.justAfter(stamp))) {
      try {
        return super.updateAttributeValues(instance, values, tag, attempt.value());
      } catch (InvalidLogicalTime refused) {
        // Past the final time, or past the instance's deletion, no subscriber could get it.
      }
    }
    return NOT_RETRACTABLE;
  }

  private @Nullable Moment sendBound(Session session)
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    Advance pending = session.clock.pending();
    Moment from = pending == null ? session.clock.granted() : pending.target();
    try {
      return session.clock.regulating == Clock.Switch.ON ? from.plus(queryLookahead()) : null;
    } catch (TimeRegulationIsNotEnabled noBound) {
      return null;
    }
  }

  private void write(
      Session session,
      List<History> histories,
      Moment time,
      AttributeHandleValueMap values,
      byte[] tag,
      MessageRetractionReturn sent) {
    if (!histories.isEmpty()) {
      byte[] tagCopy = Copies.ofTag(tag);
      for (History history : histories) {
        byte[] value = Objects.requireNonNull(values.get(history.variable.attribute()));
        session.owner.write(
            history, time, value, tagCopy, sent.retractionHandleIsValid ? sent.handle : null);
      }
      settle(session);
    }
  }

  /**
   * Promises that the attributes are not written before a time, so that reads below it need no
   * wait.
   */
  public void guaranteeNoWriteBefore(
      ObjectInstanceHandle instance, AttributeHandleSet attributes, LogicalTime<?, ?> time)
      throws AttributeNotDefined,
          AttributeNotOwned,
          FederateNotExecutionMember,
          InvalidLogicalTime,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    synchronized (mailbox) {
      Session session = joined();
      Moment until = session.clock.check(time);
      requireShared(session, instance, attributes);
      for (History history : historiesOf(session, instance, attributes)) {
        session.owner.guarantee(history, until, session.reader.nextNumber());
      }
      settle(session);
    }
  }

  /** Refuses an instance that is not known, and attributes that are not all shared. */
  final void requireShared(
      Session session, ObjectInstanceHandle instance, AttributeHandleSet attributes)
      throws AttributeNotDefined,
          FederateNotExecutionMember,
          NotConnected,
          ObjectInstanceNotKnown,
          RTIinternalError {
    Catalogue.Instance known = session.catalogue.get(instance);
    for (AttributeHandle attribute : attributes) {
      if (known == null || !known.knownClass().attributes().containsKey(attribute)) {
        throw notShared(getKnownObjectClassHandle(instance), attribute);
      }
    }
  }

  final SharedStateException notShared(ObjectClassHandle objectClass, AttributeHandle attribute)
      throws AttributeNotDefined, FederateNotExecutionMember, NotConnected, RTIinternalError {
    try {
      String name =
          getObjectClassName(objectClass) + "." + getAttributeName(objectClass, attribute);
      return new SharedStateException(name + " is not shared; add it to tactus.plus.shared");
    } catch (InvalidAttributeHandle | InvalidObjectClassHandle e) {
      throw new AttributeNotDefined(String.valueOf(e.getMessage()), e);
    }
  }

  /** The lists of the shared ones among the attributes, all of which this federate must own. */
  private static List<History> historiesOf(
      Session session, ObjectInstanceHandle instance, @Nullable Set<AttributeHandle> attributes)
      throws AttributeNotOwned,
          FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    List<History> histories = new ArrayList<>(1);
    for (Variable variable : session.catalogue.variables(instance, attributes)) {
      History history = session.owner.get(variable);
      if (history == null && !session.custody.isOwned(variable)) {
        throw new AttributeNotOwned(
            "Only its owner may write "
                + session.catalogue.describe(variable)
                + "; acquire it first");
      }
      // The MOM can move ownership with no callback.
      histories.add(history == null ? session.custody.acquired(variable) : history);
    }
    return histories;
  }

  private static String tooEarly(Session session, History history, Moment time) {
    Moment earliest = session.owner.earliestWrite(history);
    boolean promised = history.guarantee != null && history.guarantee.isAt(earliest);
    return "Cannot write %s at time %s: %s %s"
        .formatted(
            session.catalogue.describe(history.variable),
            time,
            promised
                ? "this federate guaranteed no write before"
                : "readers may already have its values before",
            earliest);
  }
}
