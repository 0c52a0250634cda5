package org.tactus.rti.federate.support;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.DimensionHandle;
import hla.rti1516e.DimensionHandleSet;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.ServiceGroup;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.FederateHandleNotKnown;
import hla.rti1516e.exceptions.InvalidAttributeHandle;
import hla.rti1516e.exceptions.InvalidDimensionHandle;
import hla.rti1516e.exceptions.InvalidInteractionClassHandle;
import hla.rti1516e.exceptions.InvalidObjectClassHandle;
import hla.rti1516e.exceptions.InvalidOrderName;
import hla.rti1516e.exceptions.InvalidOrderType;
import hla.rti1516e.exceptions.InvalidParameterHandle;
import hla.rti1516e.exceptions.InvalidServiceGroup;
import hla.rti1516e.exceptions.InvalidTransportationName;
import hla.rti1516e.exceptions.InvalidTransportationType;
import hla.rti1516e.exceptions.InvalidUpdateRateDesignator;
import hla.rti1516e.exceptions.NameNotFound;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import hla.rti1516e.exceptions.RTIexception;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tactus.fom.model.Attribute;
import org.tactus.fom.model.Dimension;
import org.tactus.fom.model.InteractionClass;
import org.tactus.fom.model.ObjectClass;
import org.tactus.fom.model.Parameter;
import org.tactus.fom.model.Transportation;
import org.tactus.rti.federate.declaration.Subscriber;
import org.tactus.rti.federate.object.KnownInstance;
import org.tactus.rti.federate.object.KnownInstances;
import org.tactus.rti.federate.session.Handles;
import org.tactus.rti.federate.session.Self;
import org.tactus.rti.handle.AttributeId;
import org.tactus.rti.handle.DimensionId;
import org.tactus.rti.handle.DimensionSet;
import org.tactus.rti.handle.FederateId;
import org.tactus.rti.handle.InteractionClassId;
import org.tactus.rti.handle.ObjectClassId;
import org.tactus.rti.handle.ParameterId;
import org.tactus.rti.handle.TransportationId;
import org.tactus.rti.wire.FederationMessages.FederateEntry;
import org.tactus.rti.wire.FederationMessages.FindFederate;
import org.tactus.rti.wire.Limits;

/** 10.4 to 10.27, 10.31 and 10.32: lookups between names and handles. */
public final class NameServices {
  private static final String RECEIVE = "Receive";
  private static final String TIMESTAMP = "TimeStamp";

  private final Self self;
  private final Handles handles;
  private final KnownInstances known;

  public NameServices(Self self, KnownInstances known) {
    this.self = self;
    this.known = known;
    handles = self.handles();
  }

  public FederateHandle getFederateHandle(@Nullable String name) throws RTIexception {
    return new FederateId(findFederate(0, Objects.requireNonNullElse(name, "")).federate());
  }

  public String getFederateName(FederateHandle handle) throws RTIexception {
    int id = Handles.federate(handle);
    String name = id == self.id() ? self.name() : findFederate(id, "").name();
    if (name.isEmpty()) {
      throw new FederateHandleNotKnown("The federate " + handle + " has resigned");
    }
    return name;
  }

  public long normalizeFederateHandle(FederateHandle handle) throws RTIexception {
    return findFederate(Handles.federate(handle), "").federate();
  }

  @SuppressWarnings("EnumOrdinal") // 11.4.1 numbers the groups in the order of the enum.
  public long normalizeServiceGroup(@Nullable ServiceGroup group) throws InvalidServiceGroup {
    if (group == null) {
      throw new InvalidServiceGroup("The service group is null");
    }
    return group.ordinal();
  }

  public ObjectClassHandle getObjectClassHandle(String name) throws NameNotFound {
    ObjectClass type = found(name, self.model()::objectClass, "The FDD has no object class");
    return new ObjectClassId(type.id());
  }

  public String getObjectClassName(ObjectClassHandle handle) throws InvalidObjectClassHandle {
    return objectClass(handle).name();
  }

  public ObjectClassHandle getKnownObjectClassHandle(ObjectInstanceHandle handle)
      throws ObjectInstanceNotKnown {
    return new ObjectClassId(known.require(handle).type().id());
  }

  public ObjectInstanceHandle getObjectInstanceHandle(@Nullable String name)
      throws ObjectInstanceNotKnown {
    KnownInstance instance = name == null ? null : known.named(name);
    if (instance == null) {
      throw new ObjectInstanceNotKnown("This federate knows no instance " + Limits.quote(name));
    }
    return instance.handle();
  }

  public String getObjectInstanceName(ObjectInstanceHandle handle) throws ObjectInstanceNotKnown {
    return known.require(handle).name();
  }

  public AttributeHandle getAttributeHandle(ObjectClassHandle handle, String name)
      throws RTIexception {
    ObjectClass type = objectClass(handle);
    Attribute attribute = found(name, type::attribute, type.name() + " has no attribute");
    return new AttributeId(attribute.id());
  }

  public String getAttributeName(ObjectClassHandle type, AttributeHandle handle)
      throws RTIexception {
    return attribute(type, handle).name();
  }

  public double getUpdateRateValue(String designator) throws InvalidUpdateRateDesignator {
    return finite(new Subscriber(self).interest(true, designator).rate());
  }

  public double getUpdateRateValueForAttribute(
      ObjectInstanceHandle handle, AttributeHandle attribute) throws RTIexception {
    ObjectClass type = known.require(handle).type();
    return finite(self.subscriptions().rate(type.id(), handles.attribute(type, attribute).index()));
  }

  public InteractionClassHandle getInteractionClassHandle(String name) throws NameNotFound {
    InteractionClass type =
        found(name, self.model()::interactionClass, "The FDD has no interaction class");
    return new InteractionClassId(type.id());
  }

  public String getInteractionClassName(InteractionClassHandle handle)
      throws InvalidInteractionClassHandle {
    return interactionClass(handle).name();
  }

  public ParameterHandle getParameterHandle(InteractionClassHandle handle, String name)
      throws RTIexception {
    InteractionClass type = interactionClass(handle);
    Parameter parameter = found(name, type::parameter, type.name() + " has no parameter");
    return new ParameterId(parameter.id());
  }

  public String getParameterName(InteractionClassHandle handle, ParameterHandle parameter)
      throws RTIexception {
    InteractionClass type = interactionClass(handle);
    if (handles.find(parameter) == null) {
      throw new InvalidParameterHandle(Handles.unknown(parameter, "a parameter"));
    }
    return handles.parameter(type, parameter).name();
  }

  public OrderType getOrderType(@Nullable String name) throws InvalidOrderName {
    if (RECEIVE.equals(name) || TIMESTAMP.equals(name)) {
      return RECEIVE.equals(name) ? OrderType.RECEIVE : OrderType.TIMESTAMP;
    }
    throw new InvalidOrderName(Limits.quote(name) + " is neither Receive nor TimeStamp");
  }

  public String getOrderName(@Nullable OrderType order) throws InvalidOrderType {
    if (order == null) {
      throw new InvalidOrderType("The order type is null");
    }
    return order == OrderType.RECEIVE ? RECEIVE : TIMESTAMP;
  }

  public TransportationTypeHandle getTransportationTypeHandle(@Nullable String name)
      throws InvalidTransportationName {
    Transportation found = name == null ? null : self.model().transportation(name);
    if (found == null) {
      throw new InvalidTransportationName("The FDD has no transportation " + Limits.quote(name));
    }
    return new TransportationId(found.id());
  }

  public String getTransportationTypeName(TransportationTypeHandle handle)
      throws InvalidTransportationType {
    return handles.transportation(handle).name();
  }

  public DimensionHandleSet getAvailableDimensionsForClassAttribute(
      ObjectClassHandle type, AttributeHandle handle) throws RTIexception {
    return handlesOf(attribute(type, handle).dimensions());
  }

  public DimensionHandleSet getAvailableDimensionsForInteractionClass(InteractionClassHandle handle)
      throws InvalidInteractionClassHandle {
    return handlesOf(interactionClass(handle).dimensions());
  }

  public DimensionHandle getDimensionHandle(String name) throws NameNotFound {
    Dimension dimension = found(name, self.model()::dimension, "The FDD has no dimension");
    return new DimensionId(dimension.id());
  }

  public String getDimensionName(DimensionHandle handle) throws InvalidDimensionHandle {
    return handles.dimension(handle).name();
  }

  public long getDimensionUpperBound(DimensionHandle handle) throws InvalidDimensionHandle {
    return handles.dimension(handle).upperBound();
  }

  private FederateEntry findFederate(int id, String name) throws RTIexception {
    return self.channel().call(new FindFederate(id, name), FederateEntry.class);
  }

  private ObjectClass objectClass(ObjectClassHandle handle) throws InvalidObjectClassHandle {
    ObjectClass type = handles.find(handle);
    if (type == null) {
      throw new InvalidObjectClassHandle(Handles.unknown(handle, "an object class"));
    }
    return type;
  }

  private InteractionClass interactionClass(InteractionClassHandle handle)
      throws InvalidInteractionClassHandle {
    InteractionClass type = handles.find(handle);
    if (type == null) {
      throw new InvalidInteractionClassHandle(Handles.unknown(handle, "an interaction class"));
    }
    return type;
  }

  private Attribute attribute(ObjectClassHandle handle, AttributeHandle attribute)
      throws RTIexception {
    ObjectClass type = objectClass(handle);
    if (handles.find(attribute) == null) {
      throw new InvalidAttributeHandle(Handles.unknown(attribute, "an attribute"));
    }
    return handles.attribute(type, attribute);
  }

  private interface Lookup<T> {
    @Nullable T find(String name);
  }

  private static <T> T found(@Nullable String name, Lookup<T> lookup, String complaint)
      throws NameNotFound {
    T item = name == null ? null : lookup.find(name);
    if (item == null) {
      throw new NameNotFound(complaint + " " + Limits.quote(name));
    }
    return item;
  }

  /** The API shows "no reduction" as a rate of zero. */
  private static double finite(double rate) {
    return Double.isInfinite(rate) ? 0 : rate;
  }

  private static DimensionHandleSet handlesOf(List<Dimension> dimensions) {
    DimensionHandleSet set = new DimensionSet();
    dimensions.forEach(dimension -> set.add(new DimensionId(dimension.id())));
    return set;
  }
}
