package org.tactus.rti.federate.declaration;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.exceptions.InteractionClassNotDefined;
import hla.rti1516e.exceptions.RTIexception;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tactus.fom.model.InteractionClass;
import org.tactus.fom.model.ObjectClass;
import org.tactus.fom.model.Switch;
import org.tactus.rti.federate.session.Callback;
import org.tactus.rti.federate.session.Handles;
import org.tactus.rti.federate.session.Self;
import org.tactus.rti.handle.InteractionClassId;
import org.tactus.rti.handle.ObjectClassId;
import org.tactus.rti.interest.Interest;
import org.tactus.rti.interest.Selection;
import org.tactus.rti.wire.DeclarationMessages.ClassRelevance;
import org.tactus.rti.wire.DeclarationMessages.Publish;

/** The ambassador's services of clause 5. */
public final class DeclarationServices {
  private final Self self;
  private final Handles handles;
  private final Publications publications;
  private final Holdings holdings;
  private final Subscriber subscriber;

  public DeclarationServices(Self self, Publications publications, Holdings holdings) {
    this.self = self;
    this.publications = publications;
    this.holdings = holdings;
    handles = self.handles();
    subscriber = new Subscriber(self);
    self.inbox().onDelivery(ClassRelevance.class, this::advise);
  }

  public void publishObjectClassAttributes(ObjectClassHandle handle, AttributeHandleSet attributes)
      throws RTIexception {
    ObjectClass type = handles.objectClass(handle);
    change(type, publications.of(type).publish(handles.positions(type, attributes)));
  }

  public void unpublishObjectClass(ObjectClassHandle handle) throws RTIexception {
    ObjectClass type = handles.objectClass(handle);
    change(type, publications.of(type).unpublish(all(type)));
  }

  public void unpublishObjectClassAttributes(
      ObjectClassHandle handle, AttributeHandleSet attributes) throws RTIexception {
    ObjectClass type = handles.objectClass(handle);
    change(type, publications.of(type).unpublish(handles.positions(type, attributes)));
  }

  public void publishInteractionClass(InteractionClassHandle handle) throws RTIexception {
    InteractionClass type = handles.interactionClass(handle);
    if (publications.interaction(type.id()) == null) {
      self.call(new Publish(-type.id(), Selection.ofInteraction(type.id(), List.of()).positions()));
      publications.put(
          new Publications.OfInteraction(
              type.id(), type.timestampOrder(), type.transportation().id(), false));
    }
  }

  public void unpublishInteractionClass(InteractionClassHandle handle) throws RTIexception {
    InteractionClass type = handles.interactionClass(handle);
    self.call(new Publish(-type.id(), new BitSet()));
    publications.remove(type);
  }

  public void subscribeObjectClassAttributes(
      ObjectClassHandle handle, AttributeHandleSet attributes) throws RTIexception {
    subscriber.set(select(handle, attributes), Interest.unreduced(true));
  }

  public void subscribeObjectClassAttributes(
      ObjectClassHandle handle, AttributeHandleSet attributes, String rate) throws RTIexception {
    subscriber.set(select(handle, attributes), subscriber.interest(true, rate));
  }

  public void subscribeObjectClassAttributesPassively(
      ObjectClassHandle handle, AttributeHandleSet attributes) throws RTIexception {
    subscriber.set(select(handle, attributes), Interest.unreduced(false));
  }

  public void subscribeObjectClassAttributesPassively(
      ObjectClassHandle handle, AttributeHandleSet attributes, String rate) throws RTIexception {
    subscriber.set(select(handle, attributes), subscriber.interest(false, rate));
  }

  public void unsubscribeObjectClass(ObjectClassHandle handle) throws RTIexception {
    ObjectClass type = handles.objectClass(handle);
    subscriber.set(List.of(new Selection(type.id(), all(type), List.of())), null);
  }

  public void unsubscribeObjectClassAttributes(
      ObjectClassHandle handle, AttributeHandleSet attributes) throws RTIexception {
    subscriber.set(select(handle, attributes), null);
  }

  public void subscribeInteractionClass(InteractionClassHandle handle) throws RTIexception {
    subscriber.set(select(handle), Interest.unreduced(true));
  }

  public void subscribeInteractionClassPassively(InteractionClassHandle handle)
      throws RTIexception {
    subscriber.set(select(handle), Interest.unreduced(false));
  }

  public void unsubscribeInteractionClass(InteractionClassHandle handle) throws RTIexception {
    subscriber.set(select(handle), null);
  }

  private void change(ObjectClass type, Publications.OfClass publication) throws RTIexception {
    BitSet dropped = (BitSet) publications.published(type).clone();
    dropped.andNot(publication.effective());
    holdings.checkUnpublish(type, dropped);
    self.call(new Publish(type.id(), publication.effective()));
    publications.put(publication);
    holdings.unpublished(type, dropped);
  }

  private List<Selection> select(ObjectClassHandle handle, AttributeHandleSet attributes)
      throws RTIexception {
    ObjectClass type = handles.objectClass(handle);
    return List.of(new Selection(type.id(), handles.positions(type, attributes), List.of()));
  }

  private List<Selection> select(InteractionClassHandle handle) throws InteractionClassNotDefined {
    return List.of(Selection.ofInteraction(handles.interactionClass(handle).id(), List.of()));
  }

  private @Nullable Callback advise(ClassRelevance advice) {
    int key = advice.classKey();
    if (key > 0) {
      ObjectClassHandle handle = new ObjectClassId(key);
      ObjectClass type = handles.find(handle);
      if (!self.isOn(Switch.OBJECT_CLASS_RELEVANCE_ADVISORY)
          || type == null
          || publications.published(type).isEmpty()) {
        return null;
      }
      return advice.relevant()
          ? federate -> federate.startRegistrationForObjectClass(handle)
          : federate -> federate.stopRegistrationForObjectClass(handle);
    }
    if (!self.isOn(Switch.INTERACTION_RELEVANCE_ADVISORY)
        || publications.interaction(-key) == null) {
      return null;
    }
    InteractionClassHandle handle = new InteractionClassId(-key);
    return advice.relevant()
        ? federate -> federate.turnInteractionsOn(handle)
        : federate -> federate.turnInteractionsOff(handle);
  }

  private static BitSet all(ObjectClass type) {
    BitSet all = new BitSet();
    all.set(0, type.attributes().size());
    return all;
  }
}
