package org.tactus.rti.federate.ownership;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.exceptions.AttributeAcquisitionWasNotRequested;
import hla.rti1516e.exceptions.AttributeAlreadyBeingAcquired;
import hla.rti1516e.exceptions.AttributeAlreadyBeingDivested;
import hla.rti1516e.exceptions.AttributeAlreadyOwned;
import hla.rti1516e.exceptions.AttributeDivestitureWasNotRequested;
import hla.rti1516e.exceptions.FederateOwnsAttributes;
import hla.rti1516e.exceptions.NoAcquisitionPending;
import hla.rti1516e.exceptions.RTIexception;
import java.util.BitSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.federate.declaration.Publications;
import org.tactus.rti.federate.object.KnownInstance;
import org.tactus.rti.federate.object.KnownInstances;
import org.tactus.rti.federate.object.Mark;
import org.tactus.rti.federate.session.Handles;
import org.tactus.rti.federate.session.Self;
import org.tactus.rti.wire.ObjectMessages.Claim;
import org.tactus.rti.wire.ObjectMessages.OwnershipCall;
import org.tactus.rti.wire.ObjectMessages.QueryOwner;
import org.tactus.rti.wire.ObjectMessages.Wanted;

/** The ambassador's services of clause 7. */
public final class OwnershipServices {
  private final Self self;
  private final Publications publications;
  private final KnownInstances known;

  public OwnershipServices(Self self, Publications publications, KnownInstances known) {
    this.self = self;
    this.publications = publications;
    this.known = known;
  }

  public void unconditionalAttributeOwnershipDivestiture(
      ObjectInstanceHandle handle, AttributeHandleSet attributes) throws RTIexception {
    KnownInstance instance = known.require(handle);
    BitSet positions = owned(instance, attributes);
    claim(Claim.DIVEST, instance, positions, null);
    known.disown(instance, positions);
  }

  public void negotiatedAttributeOwnershipDivestiture(
      ObjectInstanceHandle handle, AttributeHandleSet attributes, byte @Nullable [] tag)
      throws RTIexception {
    KnownInstance instance = known.require(handle);
    BitSet positions = owned(instance, attributes);
    refuse(
        instance,
        instance.with(Mark.DIVESTING, positions),
        "is divesting already",
        AttributeAlreadyBeingDivested::new);
    claim(Claim.NEGOTIATE, instance, positions, tag);
    instance.mark(Mark.DIVESTING, positions);
  }

  public void confirmDivestiture(
      ObjectInstanceHandle handle, AttributeHandleSet attributes, byte @Nullable [] tag)
      throws RTIexception {
    KnownInstance instance = known.require(handle);
    BitSet positions = owned(instance, attributes);
    refuse(
        instance,
        instance.without(Mark.CONFIRMABLE, positions),
        "has had no requestDivestitureConfirmation for",
        AttributeDivestitureWasNotRequested::new);
    BitSet unwanted = (BitSet) positions.clone();
    unwanted.andNot(claim(Claim.CONFIRM, instance, positions, tag));
    instance.unmark(Mark.CONFIRMABLE, unwanted);
    refuse(instance, unwanted, "has no taker left for", NoAcquisitionPending::new);
    known.disown(instance, positions);
  }

  public AttributeHandleSet attributeOwnershipDivestitureIfWanted(
      ObjectInstanceHandle handle, AttributeHandleSet attributes) throws RTIexception {
    KnownInstance instance = known.require(handle);
    BitSet wanted = claim(Claim.DIVEST_IF_WANTED, instance, owned(instance, attributes), null);
    known.disown(instance, wanted);
    return instance.handles(wanted);
  }

  public void cancelNegotiatedAttributeOwnershipDivestiture(
      ObjectInstanceHandle handle, AttributeHandleSet attributes) throws RTIexception {
    KnownInstance instance = known.require(handle);
    BitSet positions = owned(instance, attributes);
    refuse(
        instance,
        instance.without(Mark.DIVESTING, positions),
        "is not divesting",
        AttributeDivestitureWasNotRequested::new);
    claim(Claim.CANCEL_NEGOTIATION, instance, positions, null);
    instance.unmark(Mark.DIVESTING, positions);
    instance.unmark(Mark.CONFIRMABLE, positions);
  }

  public void attributeOwnershipReleaseDenied(
      ObjectInstanceHandle handle, AttributeHandleSet attributes) throws RTIexception {
    KnownInstance instance = known.require(handle);
    claim(Claim.DENY_RELEASE, instance, owned(instance, attributes), null);
  }

  public void attributeOwnershipAcquisition(
      ObjectInstanceHandle handle, AttributeHandleSet attributes, byte @Nullable [] tag)
      throws RTIexception {
    KnownInstance instance = known.require(handle);
    BitSet positions = instance.without(Mark.ACQUIRING, acquirable(instance, attributes));
    claim(Claim.ACQUIRE, instance, positions, tag);
    instance.unmark(Mark.ACQUIRING_IF_AVAILABLE, positions);
    instance.mark(Mark.ACQUIRING, positions);
  }

  public void attributeOwnershipAcquisitionIfAvailable(
      ObjectInstanceHandle handle, AttributeHandleSet attributes) throws RTIexception {
    KnownInstance instance = known.require(handle);
    BitSet positions = acquirable(instance, attributes);
    refuse(
        instance,
        instance.with(Mark.ACQUIRING, positions),
        "is acquiring already",
        AttributeAlreadyBeingAcquired::new);
    BitSet fresh = instance.without(Mark.ACQUIRING_IF_AVAILABLE, positions);
    claim(Claim.ACQUIRE_IF_AVAILABLE, instance, fresh, null);
    instance.mark(Mark.ACQUIRING_IF_AVAILABLE, fresh);
  }

  public void cancelAttributeOwnershipAcquisition(
      ObjectInstanceHandle handle, AttributeHandleSet attributes) throws RTIexception {
    KnownInstance instance = known.require(handle);
    BitSet positions = self.handles().positions(instance.type(), attributes);
    refuse(instance, instance.with(Mark.OWNED, positions), "owns", AttributeAlreadyOwned::new);
    refuse(
        instance,
        instance.without(Mark.ACQUIRING, positions),
        "has no attributeOwnershipAcquisition pending for",
        AttributeAcquisitionWasNotRequested::new);
    claim(Claim.CANCEL_ACQUISITION, instance, positions, null);
  }

  public void queryAttributeOwnership(ObjectInstanceHandle handle, AttributeHandle attribute)
      throws RTIexception {
    KnownInstance instance = known.require(handle);
    int position = self.handles().attribute(instance.type(), attribute).index();
    self.call(new QueryOwner(instance.id(), position));
  }

  public boolean isAttributeOwnedByFederate(ObjectInstanceHandle handle, AttributeHandle attribute)
      throws RTIexception {
    KnownInstance instance = known.require(handle);
    int position = self.handles().attribute(instance.type(), attribute).index();
    return instance.marked(Mark.OWNED).get(position) && !instance.doomed();
  }

  private BitSet owned(KnownInstance instance, AttributeHandleSet attributes) throws RTIexception {
    BitSet positions = self.handles().positions(instance.type(), attributes);
    instance.requireOwned(positions);
    return positions;
  }

  private BitSet acquirable(KnownInstance instance, AttributeHandleSet attributes)
      throws RTIexception {
    BitSet positions = self.handles().positions(instance.type(), attributes);
    publications.require(instance.type(), positions);
    refuse(instance, instance.with(Mark.OWNED, positions), "owns", FederateOwnsAttributes::new);
    return positions;
  }

  /** Returns the attributes that someone was acquiring. */
  private BitSet claim(Claim claim, KnownInstance instance, BitSet positions, byte @Nullable [] tag)
      throws RTIexception {
    OwnershipCall call = new OwnershipCall(claim, instance.id(), positions, Handles.tag(tag));
    return self.channel().call(call, Wanted.class).positions();
  }

  private static void refuse(
      KnownInstance instance, BitSet offending, String verb, Function<String, RTIexception> kind)
      throws RTIexception {
    if (!offending.isEmpty()) {
      throw kind.apply("This federate " + verb + " " + instance.describe(offending));
    }
  }
}
