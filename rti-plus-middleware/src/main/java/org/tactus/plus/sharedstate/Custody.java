package org.tactus.plus.sharedstate;

import hla.rti1516e.FederateHandle;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.AttributeNotDefined;
import hla.rti1516e.exceptions.FederateNotExecutionMember;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RTIinternalError;
import hla.rti1516e.exceptions.RestoreInProgress;
import hla.rti1516e.exceptions.SaveInProgress;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.tactus.plus.sharedstate.Catalogue.Instance;
import org.tactus.plus.sharedstate.Message.Claim;
import org.tactus.plus.sharedstate.Message.Discovered;
import org.tactus.plus.sharedstate.Message.Offer;
import org.tactus.plus.sharedstate.Message.Segment;

/**
 * Keeps each history list with its variable's owner, from registration to deletion.
 *
 * <p>An owner offers its list before the call that may give the attribute away, so the next owner
 * has it by the time the RTI notifies it. If the call gives nothing away, the owner claims it back.
 */
final class Custody {
  private record Deletion(
      ObjectInstanceHandle instance, Moment time, MessageRetractionHandle handle) {}

  private final RTIambassador rti;
  private final Catalogue catalogue;
  private final Clock clock;
  private final Channel channel;
  private final Owner owner;
  private final HeldReads held;
  private final Reader reader;
  private final Queue<Deletion> deletions =
      new PriorityQueue<>(Comparator.comparing(Deletion::time));

  Custody(
      RTIambassador rti,
      Catalogue catalogue,
      Clock clock,
      Channel channel,
      Owner owner,
      HeldReads held,
      Reader reader) {
    this.rti = rti;
    this.catalogue = catalogue;
    this.clock = clock;
    this.channel = channel;
    this.owner = owner;
    this.held = held;
    this.reader = reader;
  }

  void registered(ObjectInstanceHandle handle, ObjectClassHandle objectClass) throws RTIexception {
    Instance instance = catalogue.add(handle, objectClass, rti.getObjectInstanceName(handle));
    if (instance != null) {
      for (Variable variable : instance.variables()) {
        if (isOwned(variable)) {
          owner.create(variable);
        }
      }
    }
  }

  void discovered(ObjectInstanceHandle handle, ObjectClassHandle objectClass, String name)
      throws RTIexception {
    Instance instance = catalogue.add(handle, objectClass, name);
    if (instance != null) {
      channel.send(new Discovered(handle));
      instance.variables().forEach(reader::discovered);
    }
  }

  /** Asks the RTI whether this federate owns a variable. */
  boolean isOwned(Variable variable)
      throws FederateNotExecutionMember,
          NotConnected,
          RTIinternalError,
          RestoreInProgress,
          SaveInProgress {
    try {
      return rti.isAttributeOwnedByFederate(variable.instance(), variable.attribute());
    } catch (ObjectInstanceNotKnown | AttributeNotDefined unknownHere) {
      return false;
    }
  }

  boolean ownsWithoutSharing(Variable variable) throws RTIexception {
    return !isKnown(variable) && isOwned(variable);
  }

  private boolean isKnown(Variable variable) {
    Instance instance = catalogue.get(variable.instance());
    return instance != null && instance.knownClass().attributes().containsKey(variable.attribute());
  }

  /** Starts a list for a variable that this federate has acquired, on top of the one offered. */
  History acquired(Variable variable) {
    History history = owner.create(variable);
    FutureList list = reader.list(variable);
    if (list != null && list.offer != null) {
      owner.inherit(history, list.offer);
    } else {
      history.lacksPast = true;
    }
    claim(variable);
    return history;
  }

  private void claim(Variable variable) {
    channel.send(new Claim(variable));
    if (isKnown(variable)) {
      reader.claimed(channel.self(), variable);
    }
  }

  /** Offers those of the variables that this federate owns. {@link #conclude} must follow. */
  List<Segment> offer(Collection<Variable> variables) {
    List<Segment> offers = new ArrayList<>();
    for (Variable variable : variables) {
      History history = owner.get(variable);
      if (history != null) {
        Segment offer = history.offer(clock.frontier());
        offers.add(offer);
        channel.send(new Offer(offer, null));
      }
    }
    return offers;
  }

  /** Drops the lists that were given away, and claims back the rest. */
  void conclude(List<Segment> offers) {
    for (Segment offer : offers) {
      Variable variable = offer.variable();
      if (isKept(variable)) {
        claim(variable);
      } else {
        drop(variable);
        reader.offered(channel.self(), offer, false);
      }
    }
  }

  private boolean isKept(Variable variable) {
    try {
      return !isKnown(variable) || isOwned(variable);
    } catch (RTIexception callFailedToo) {
      return true;
    }
  }

  private void drop(Variable variable) {
    if (owner.get(variable) != null) {
      owner.drop(variable);
      held.forget(request -> request.variable().equals(variable));
    }
  }

  /**
   * Repeats this federate's open offers for a wrapper that has only now discovered the instance.
   */
  void repeatOffers(FederateHandle latecomer, ObjectInstanceHandle handle) {
    Instance instance = catalogue.get(handle);
    for (Variable variable : instance == null ? List.<Variable>of() : instance.variables()) {
      FutureList list = reader.list(variable);
      if (list != null
          && list.offer != null
          && list.keeper != null
          && list.keeper.federate.equals(channel.self())) {
        channel.send(new Offer(list.offer, latecomer));
      }
    }
  }

  void offered(FederateHandle sender, Offer offer) {
    Variable variable = offer.history().variable();
    boolean isRepeat = offer.latecomer() != null;
    if (!isKnown(variable) || (isRepeat && !channel.self().equals(offer.latecomer()))) {
      return;
    }
    History own = owner.get(variable);
    if (own == null) {
      reader.offered(sender, offer.history(), isRepeat);
    } else if (own.lacksPast) {
      owner.inherit(own, offer.history());
    }
  }

  void claimed(FederateHandle sender, Variable variable) {
    drop(variable);
    if (isKnown(variable)) {
      reader.claimed(sender, variable);
    }
  }

  /** Ends this federate's lists of an instance, at the given time or at once. */
  void ended(
      ObjectInstanceHandle handle,
      @Nullable Moment time,
      @Nullable MessageRetractionHandle retraction) {
    Instance instance = catalogue.get(handle);
    if (instance != null) {
      instance
          .variables()
          .forEach(variable -> owner.end(variable, clock.frontier().max(time), retraction));
    }
  }

  /** 6.14: an instance deleted in timestamp order stays known until the federate gets there. */
  void forgetAt(ObjectInstanceHandle handle, Moment time, MessageRetractionHandle retraction) {
    if (catalogue.get(handle) != null) {
      deletions.add(new Deletion(handle, time, retraction));
    }
  }

  void forgetDeletedBy(Moment time) {
    while (!deletions.isEmpty() && !deletions.element().time().isAfter(time)) {
      forget(deletions.remove().instance());
    }
  }

  void forget(ObjectInstanceHandle handle) {
    Instance instance = catalogue.remove(handle);
    if (instance != null) {
      instance.variables().forEach(reader::forget);
    }
  }

  void retracted(MessageRetractionHandle handle) {
    owner.retract(handle);
    deletions.removeIf(deletion -> deletion.handle().equals(handle));
  }
}
