package org.tactus.rti.federate.ddm;

import hla.rti1516e.AttributeRegionAssociation;
import hla.rti1516e.AttributeSetRegionSetPairList;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionReturn;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RegionHandleSet;
import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tactus.fom.model.Attribute;
import org.tactus.fom.model.InteractionClass;
import org.tactus.fom.model.ObjectClass;
import org.tactus.rti.federate.declaration.Publications;
import org.tactus.rti.federate.declaration.Subscriber;
import org.tactus.rti.federate.object.KnownInstance;
import org.tactus.rti.federate.object.ObjectServices;
import org.tactus.rti.federate.session.Handles;
import org.tactus.rti.federate.session.Self;
import org.tactus.rti.federate.time.Stamps;
import org.tactus.rti.interest.Association;
import org.tactus.rti.interest.Box;
import org.tactus.rti.interest.Interest;
import org.tactus.rti.interest.Selection;
import org.tactus.rti.wire.DeclarationMessages.Associate;
import org.tactus.rti.wire.DeclarationMessages.RequestClassValues;

/** 9.5 to 9.13: registering, subscribing, sending and requesting with regions. */
public final class DistributionServices {
  private final Self self;
  private final Handles handles;
  private final RegionServices regions;
  private final ObjectServices objects;
  private final Publications publications;
  private final Stamps stamps;
  private final Subscriber subscriber;

  public DistributionServices(
      Self self,
      RegionServices regions,
      ObjectServices objects,
      Publications publications,
      Stamps stamps) {
    this.self = self;
    this.regions = regions;
    this.objects = objects;
    this.publications = publications;
    this.stamps = stamps;
    handles = self.handles();
    subscriber = new Subscriber(self);
  }

  public ObjectInstanceHandle registerObjectInstanceWithRegions(
      ObjectClassHandle handle, AttributeSetRegionSetPairList pairs) throws RTIexception {
    return register(handle, pairs, null);
  }

  public ObjectInstanceHandle registerObjectInstanceWithRegions(
      ObjectClassHandle handle, AttributeSetRegionSetPairList pairs, String name)
      throws RTIexception {
    return register(handle, pairs, Objects.requireNonNull(name));
  }

  public void associateRegionsForUpdates(
      ObjectInstanceHandle handle, AttributeSetRegionSetPairList pairs) throws RTIexception {
    KnownInstance instance = objects.known().require(handle);
    List<Association> associations = resolve(instance.type(), pairs, true);
    self.call(new Associate(instance.id(), associations, true));
    associations.forEach(each -> objects.known().regions().add(instance, each));
  }

  public void unassociateRegionsForUpdates(
      ObjectInstanceHandle handle, AttributeSetRegionSetPairList pairs) throws RTIexception {
    KnownInstance instance = objects.known().require(handle);
    List<Association> associations = resolve(instance.type(), pairs, false);
    self.call(new Associate(instance.id(), associations, false));
    associations.forEach(each -> objects.known().regions().remove(instance, each));
  }

  public void subscribeObjectClassAttributesWithRegions(
      ObjectClassHandle handle, AttributeSetRegionSetPairList pairs) throws RTIexception {
    subscribe(handle, pairs, Interest.unreduced(true));
  }

  public void subscribeObjectClassAttributesWithRegions(
      ObjectClassHandle handle, AttributeSetRegionSetPairList pairs, String rate)
      throws RTIexception {
    subscribe(handle, pairs, subscriber.interest(true, rate));
  }

  public void subscribeObjectClassAttributesPassivelyWithRegions(
      ObjectClassHandle handle, AttributeSetRegionSetPairList pairs) throws RTIexception {
    subscribe(handle, pairs, Interest.unreduced(false));
  }

  public void subscribeObjectClassAttributesPassivelyWithRegions(
      ObjectClassHandle handle, AttributeSetRegionSetPairList pairs, String rate)
      throws RTIexception {
    subscribe(handle, pairs, subscriber.interest(false, rate));
  }

  public void unsubscribeObjectClassAttributesWithRegions(
      ObjectClassHandle handle, AttributeSetRegionSetPairList pairs) throws RTIexception {
    subscribe(handle, pairs, null);
  }

  public void subscribeInteractionClassWithRegions(
      InteractionClassHandle handle, RegionHandleSet set) throws RTIexception {
    subscribe(handle, set, Interest.unreduced(true));
  }

  public void subscribeInteractionClassPassivelyWithRegions(
      InteractionClassHandle handle, RegionHandleSet set) throws RTIexception {
    subscribe(handle, set, Interest.unreduced(false));
  }

  public void unsubscribeInteractionClassWithRegions(
      InteractionClassHandle handle, RegionHandleSet set) throws RTIexception {
    subscribe(handle, set, null);
  }

  public void sendInteractionWithRegions(
      InteractionClassHandle handle,
      @Nullable ParameterHandleValueMap values,
      RegionHandleSet set,
      byte @Nullable [] tag)
      throws RTIexception {
    InteractionClass type = handles.interactionClass(handle);
    objects.sending().interact(type, values, tag, null, sent(type, set));
  }

  public MessageRetractionReturn sendInteractionWithRegions(
      InteractionClassHandle handle,
      @Nullable ParameterHandleValueMap values,
      RegionHandleSet set,
      byte @Nullable [] tag,
      LogicalTime<?, ?> time)
      throws RTIexception {
    InteractionClass type = handles.interactionClass(handle);
    LogicalTime<?, ?> checked = self.timeType().checked(time);
    return stamps.receipt(objects.sending().interact(type, values, tag, checked, sent(type, set)));
  }

  public void requestAttributeValueUpdateWithRegions(
      ObjectClassHandle handle, AttributeSetRegionSetPairList pairs, byte @Nullable [] tag)
      throws RTIexception {
    ObjectClass type = handles.objectClass(handle);
    self.call(new RequestClassValues(type.id(), resolve(type, pairs, true), Handles.tag(tag)));
  }

  private ObjectInstanceHandle register(
      ObjectClassHandle handle, AttributeSetRegionSetPairList pairs, @Nullable String name)
      throws RTIexception {
    ObjectClass type = handles.objectClass(handle);
    for (AttributeRegionAssociation pair : pairs) {
      publications.require(type, handles.positions(type, pair.ahset));
    }
    return objects.registration().register(type, name, resolve(type, pairs, true));
  }

  private void subscribe(
      ObjectClassHandle handle, AttributeSetRegionSetPairList pairs, @Nullable Interest interest)
      throws RTIexception {
    ObjectClass type = handles.objectClass(handle);
    subscriber.set(
        resolve(type, pairs, interest != null).stream()
            .map(each -> new Selection(type.id(), each.positions(), each.regions()))
            .toList(),
        interest);
  }

  private void subscribe(
      InteractionClassHandle handle, RegionHandleSet set, @Nullable Interest interest)
      throws RTIexception {
    InteractionClass type = handles.interactionClass(handle);
    List<Long> ids = regions.usable(set);
    if (interest != null) {
      regions.checkContext(ids, type.dimensions(), type.name());
    }
    if (!ids.isEmpty()) {
      subscriber.set(List.of(Selection.ofInteraction(type.id(), ids)), interest);
    }
  }

  private List<Box> sent(InteractionClass type, RegionHandleSet set) throws RTIexception {
    List<Long> ids = regions.usable(set);
    regions.checkContext(ids, type.dimensions(), type.name());
    return self.subscriptions().realize(ids, type.dimensions());
  }

  /** Checks the pairs, and leaves out those without regions, which do nothing. */
  private List<Association> resolve(
      ObjectClass type, AttributeSetRegionSetPairList pairs, boolean checkContext)
      throws RTIexception {
    List<Association> associations = new ArrayList<>();
    for (AttributeRegionAssociation pair : pairs) {
      BitSet positions = handles.positions(type, pair.ahset);
      List<Long> ids = regions.usable(pair.rhset);
      for (int at = positions.nextSetBit(0);
          checkContext && at >= 0;
          at = positions.nextSetBit(at + 1)) {
        Attribute attribute = type.attributes().get(at);
        regions.checkContext(ids, attribute.dimensions(), attribute.name());
      }
      if (!ids.isEmpty()) {
        associations.add(new Association(positions, ids));
      }
    }
    return associations;
  }
}
