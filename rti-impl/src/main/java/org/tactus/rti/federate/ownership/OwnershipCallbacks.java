package org.tactus.rti.federate.ownership;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.ObjectInstanceHandle;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.federate.declaration.Publications;
import org.tactus.rti.federate.object.KnownInstance;
import org.tactus.rti.federate.object.KnownInstances;
import org.tactus.rti.federate.object.Mark;
import org.tactus.rti.federate.session.Callback;
import org.tactus.rti.federate.session.Handles;
import org.tactus.rti.federate.session.Inbox;
import org.tactus.rti.handle.FederateId;
import org.tactus.rti.wire.Ids;
import org.tactus.rti.wire.MomMessages.Reassigned;
import org.tactus.rti.wire.ObjectMessages.Outcome;
import org.tactus.rti.wire.ObjectMessages.OwnerReport;
import org.tactus.rti.wire.ObjectMessages.OwnershipNotice;

/** The callbacks of clause 7, each cut down to the attributes that it is still true of. */
public final class OwnershipCallbacks {
  /** A reassignment that waits behind earlier notices. */
  record Deferred(Reassigned change) {}

  private final Publications publications;
  private final KnownInstances known;

  private OwnershipCallbacks(Publications publications, KnownInstances known) {
    this.publications = publications;
    this.known = known;
  }

  public static void register(Inbox inbox, Publications publications, KnownInstances known) {
    OwnershipCallbacks callbacks = new OwnershipCallbacks(publications, known);
    inbox.onDelivery(OwnershipNotice.class, callbacks::notice);
    inbox.onDelivery(OwnerReport.class, callbacks::report);
    inbox.onDelivery(Deferred.class, deferred -> callbacks.reassign(deferred.change()));
    inbox.onArrival(
        Reassigned.class,
        change -> {
          if (inbox.peek() == null) {
            callbacks.reassign(change);
          } else {
            inbox.post(new Deferred(change));
          }
        });
  }

  private @Nullable Callback reassign(Reassigned change) {
    KnownInstance instance = known.get(change.instance());
    BitSet positions = new BitSet();
    positions.set(change.position());
    if (instance != null && change.owned()) {
      apply(instance, Outcome.ACQUIRED, positions);
    } else if (instance != null) {
      known.disown(instance, positions);
    }
    return null;
  }

  private @Nullable Callback notice(OwnershipNotice notice) {
    KnownInstance instance = known.get(notice.instance());
    if (instance == null) {
      return null;
    }
    BitSet positions = apply(instance, notice.outcome(), notice.positions());
    if (positions.isEmpty()) {
      return null;
    }
    ObjectInstanceHandle handle = instance.handle();
    AttributeHandleSet attributes = instance.handles(positions);
    byte[] tag = notice.tag();
    return switch (notice.outcome()) {
      case ACQUIRED -> to -> to.attributeOwnershipAcquisitionNotification(handle, attributes, tag);
      case UNAVAILABLE, NOT_AVAILABLE_NOW ->
          to -> to.attributeOwnershipUnavailable(handle, attributes);
      case CANCELLED ->
          to -> to.confirmAttributeOwnershipAcquisitionCancellation(handle, attributes);
      case RELEASE_REQUESTED -> to -> to.requestAttributeOwnershipRelease(handle, attributes, tag);
      case CONFIRMATION_REQUESTED -> to -> to.requestDivestitureConfirmation(handle, attributes);
      case OFFERED -> to -> to.requestAttributeOwnershipAssumption(handle, attributes, tag);
    };
  }

  private BitSet apply(KnownInstance instance, Outcome outcome, BitSet positions) {
    return switch (outcome) {
      case ACQUIRED -> {
        end(instance, Mark.ACQUIRING, positions);
        end(instance, Mark.ACQUIRING_IF_AVAILABLE, positions);
        instance.mark(Mark.OWNED, positions);
        yield positions;
      }
      case UNAVAILABLE, CANCELLED -> end(instance, Mark.ACQUIRING, positions);
      case NOT_AVAILABLE_NOW -> end(instance, Mark.ACQUIRING_IF_AVAILABLE, positions);
      case RELEASE_REQUESTED ->
          instance.doomed() ? new BitSet() : instance.with(Mark.OWNED, positions);
      case CONFIRMATION_REQUESTED -> {
        BitSet divesting = instance.with(Mark.DIVESTING, positions);
        instance.mark(Mark.CONFIRMABLE, divesting);
        yield divesting;
      }
      case OFFERED -> {
        BitSet open = instance.without(Mark.OWNED, positions);
        open.andNot(instance.wanted());
        open.and(publications.published(instance.type()));
        yield open;
      }
    };
  }

  private static BitSet end(KnownInstance instance, Mark mark, BitSet positions) {
    BitSet ended = instance.with(mark, positions);
    instance.unmark(mark, ended);
    return ended;
  }

  private @Nullable Callback report(OwnerReport report) {
    KnownInstance instance = known.get(report.instance());
    if (instance == null) {
      return null;
    }
    ObjectInstanceHandle handle = instance.handle();
    AttributeHandle attribute = Handles.handle(instance.type(), report.position());
    return switch (report.owner()) {
      case Ids.NOBODY -> to -> to.attributeIsNotOwned(handle, attribute);
      case Ids.RTI -> to -> to.attributeIsOwnedByRTI(handle, attribute);
      default ->
          to -> to.informAttributeOwnership(handle, attribute, new FederateId(report.owner()));
    };
  }
}
