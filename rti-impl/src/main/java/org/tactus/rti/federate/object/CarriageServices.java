package org.tactus.rti.federate.object;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.AttributeAlreadyBeingChanged;
import hla.rti1516e.exceptions.InteractionClassAlreadyBeingChanged;
import hla.rti1516e.exceptions.RTIexception;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tactus.fom.model.InteractionClass;
import org.tactus.rti.federate.declaration.Publications;
import org.tactus.rti.federate.session.Callback;
import org.tactus.rti.federate.session.Handles;
import org.tactus.rti.federate.session.Inbox;
import org.tactus.rti.federate.session.Self;
import org.tactus.rti.handle.FederateId;
import org.tactus.rti.handle.InteractionClassId;
import org.tactus.rti.handle.TransportationId;
import org.tactus.rti.wire.ObjectMessages.AttributeTransport;
import org.tactus.rti.wire.ObjectMessages.AttributeTransportReport;
import org.tactus.rti.wire.ObjectMessages.InteractionTransport;
import org.tactus.rti.wire.ObjectMessages.InteractionTransportReport;

/** 6.23 to 6.30, 8.23 and 8.24: the transportation and order types that a federate sends with. */
public final class CarriageServices {
  private final Self self;
  private final Handles handles;
  private final Publications publications;
  private final KnownInstances known;

  public CarriageServices(Self self, Publications publications, KnownInstances known) {
    this.self = self;
    this.publications = publications;
    this.known = known;
    handles = self.handles();
    Inbox inbox = self.inbox();
    inbox.onDelivery(AttributeTransport.class, this::confirmAttributes);
    inbox.onDelivery(InteractionTransport.class, this::confirmInteraction);
    inbox.onDelivery(AttributeTransportReport.class, this::reportAttribute);
    inbox.onDelivery(InteractionTransportReport.class, CarriageServices::reportInteraction);
  }

  public void changeAttributeOrderType(
      ObjectInstanceHandle handle, AttributeHandleSet attributes, OrderType order)
      throws RTIexception {
    KnownInstance instance = known.require(handle);
    BitSet positions = handles.positions(instance.type(), attributes);
    instance.requireOwned(positions);
    boolean ordered = isTimestamp(order);
    BitSet other = new BitSet();
    positions.stream()
        .filter(position -> instance.type().attributes().get(position).timestampOrder() != ordered)
        .forEach(other::set);
    instance.unmark(Mark.OTHER_ORDER, positions);
    instance.mark(Mark.OTHER_ORDER, other);
  }

  public void changeInteractionOrderType(InteractionClassHandle handle, OrderType order)
      throws RTIexception {
    Publications.OfInteraction old = publications.require(handles.interactionClass(handle));
    publications.put(
        new Publications.OfInteraction(
            old.interactionClass(), isTimestamp(order), old.transportation(), old.changing()));
  }

  public void requestAttributeTransportationTypeChange(
      ObjectInstanceHandle handle, AttributeHandleSet attributes, TransportationTypeHandle type)
      throws RTIexception {
    KnownInstance instance = known.require(handle);
    BitSet positions = handles.positions(instance.type(), attributes);
    instance.requireOwned(positions);
    int transportation = handles.transportation(type).id();
    BitSet changing = instance.with(Mark.CHANGING_TRANSPORTATION, positions);
    if (!changing.isEmpty()) {
      throw new AttributeAlreadyBeingChanged(
          "Wait for the confirmation of the change to " + instance.describe(changing));
    }
    self.call(new AttributeTransport(instance.id(), positions, transportation));
    instance.mark(Mark.CHANGING_TRANSPORTATION, positions);
  }

  public void requestInteractionTransportationTypeChange(
      InteractionClassHandle handle, TransportationTypeHandle type) throws RTIexception {
    InteractionClass sent = handles.interactionClass(handle);
    Publications.OfInteraction old = publications.require(sent);
    int transportation = handles.transportation(type).id();
    if (old.changing()) {
      throw new InteractionClassAlreadyBeingChanged(
          "Wait for the confirmation of the change to " + sent.name());
    }
    self.call(new InteractionTransport(sent.id(), transportation));
    publications.put(
        new Publications.OfInteraction(
            sent.id(), old.timestampOrder(), old.transportation(), true));
  }

  public void queryAttributeTransportationType(
      ObjectInstanceHandle handle, AttributeHandle attribute) throws RTIexception {
    KnownInstance instance = known.require(handle);
    int position = handles.attribute(instance.type(), attribute).index();
    self.call(new AttributeTransportReport(instance.id(), position, 0));
  }

  public void queryInteractionTransportationType(
      FederateHandle federate, InteractionClassHandle handle) throws RTIexception {
    int type = handles.interactionClass(handle).id();
    self.call(new InteractionTransportReport(Handles.federate(federate), type, 0));
  }

  private @Nullable Callback confirmAttributes(AttributeTransport change) {
    KnownInstance instance = known.get(change.instance());
    if (instance == null
        || !instance.marked(Mark.CHANGING_TRANSPORTATION).intersects(change.positions())) {
      return null;
    }
    BitSet positions = instance.with(Mark.CHANGING_TRANSPORTATION, change.positions());
    instance.unmark(Mark.CHANGING_TRANSPORTATION, positions);
    positions.stream().forEach(at -> instance.setTransportation(at, change.transportation()));
    return federate ->
        federate.confirmAttributeTransportationTypeChange(
            instance.handle(),
            instance.handles(positions),
            new TransportationId(change.transportation()));
  }

  private @Nullable Callback confirmInteraction(InteractionTransport change) {
    int type = change.interactionClass();
    Publications.OfInteraction old = publications.interaction(type);
    if (old == null || !old.changing()) {
      return null;
    }
    publications.put(
        new Publications.OfInteraction(type, old.timestampOrder(), change.transportation(), false));
    return federate ->
        federate.confirmInteractionTransportationTypeChange(
            new InteractionClassId(type), new TransportationId(change.transportation()));
  }

  private @Nullable Callback reportAttribute(AttributeTransportReport report) {
    KnownInstance instance = known.get(report.instance());
    return instance == null
        ? null
        : federate ->
            federate.reportAttributeTransportationType(
                instance.handle(),
                Handles.handle(instance.type(), report.position()),
                new TransportationId(report.transportation()));
  }

  private static Callback reportInteraction(InteractionTransportReport report) {
    return federate ->
        federate.reportInteractionTransportationType(
            new FederateId(report.federate()),
            new InteractionClassId(report.interactionClass()),
            new TransportationId(report.transportation()));
  }

  private static boolean isTimestamp(OrderType order) {
    return Objects.requireNonNull(order) == OrderType.TIMESTAMP;
  }
}
