package org.tactus.rti.federate.session;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.DimensionHandle;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.AttributeNotDefined;
import hla.rti1516e.exceptions.InteractionClassNotDefined;
import hla.rti1516e.exceptions.InteractionParameterNotDefined;
import hla.rti1516e.exceptions.InvalidDimensionHandle;
import hla.rti1516e.exceptions.InvalidFederateHandle;
import hla.rti1516e.exceptions.InvalidTransportationType;
import hla.rti1516e.exceptions.ObjectClassNotDefined;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tactus.fom.model.Attribute;
import org.tactus.fom.model.Dimension;
import org.tactus.fom.model.InteractionClass;
import org.tactus.fom.model.ObjectClass;
import org.tactus.fom.model.ObjectModel;
import org.tactus.fom.model.Parameter;
import org.tactus.fom.model.Transportation;
import org.tactus.rti.handle.AttributeId;
import org.tactus.rti.handle.AttributeSet;
import org.tactus.rti.handle.DimensionId;
import org.tactus.rti.handle.FederateId;
import org.tactus.rti.handle.InteractionClassId;
import org.tactus.rti.handle.ObjectClassId;
import org.tactus.rti.handle.ParameterId;
import org.tactus.rti.handle.TransportationId;
import org.tactus.rti.wire.Passel;

/** Turns a federate's handles into items of the object model, and back. */
public final class Handles {
  private ObjectModel model;

  public Handles(ObjectModel model) {
    this.model = model;
  }

  public ObjectModel model() {
    return model;
  }

  /** Modules only add, so all that was resolved before stays right. */
  public void extend(ObjectModel extended) {
    model = extended;
  }

  public ObjectClass objectClass(@Nullable ObjectClassHandle handle) throws ObjectClassNotDefined {
    ObjectClass found = find(handle);
    if (found == null) {
      throw new ObjectClassNotDefined(unknown(handle, "an object class"));
    }
    return found;
  }

  public InteractionClass interactionClass(@Nullable InteractionClassHandle handle)
      throws InteractionClassNotDefined {
    InteractionClass found = find(handle);
    if (found == null) {
      throw new InteractionClassNotDefined(unknown(handle, "an interaction class"));
    }
    return found;
  }

  public Dimension dimension(@Nullable DimensionHandle handle) throws InvalidDimensionHandle {
    Dimension found = handle instanceof DimensionId id ? model.dimension(id.id()) : null;
    if (found == null) {
      throw new InvalidDimensionHandle(unknown(handle, "a dimension"));
    }
    return found;
  }

  public Transportation transportation(@Nullable TransportationTypeHandle handle)
      throws InvalidTransportationType {
    Transportation found =
        handle instanceof TransportationId id ? model.transportation(id.id()) : null;
    if (found == null) {
      throw new InvalidTransportationType(unknown(handle, "a transportation type"));
    }
    return found;
  }

  public static int federate(@Nullable FederateHandle handle) throws InvalidFederateHandle {
    if (handle instanceof FederateId id && id.id() > 0) {
      return id.id();
    }
    throw new InvalidFederateHandle(unknown(handle, "a federate"));
  }

  public @Nullable ObjectClass find(@Nullable ObjectClassHandle handle) {
    return handle instanceof ObjectClassId id ? model.objectClass(id.id()) : null;
  }

  public @Nullable InteractionClass find(@Nullable InteractionClassHandle handle) {
    return handle instanceof InteractionClassId id ? model.interactionClass(id.id()) : null;
  }

  public @Nullable Attribute find(@Nullable AttributeHandle handle) {
    return handle instanceof AttributeId id ? model.attribute(id.id()) : null;
  }

  public @Nullable Parameter find(@Nullable ParameterHandle handle) {
    return handle instanceof ParameterId id ? model.parameter(id.id()) : null;
  }

  /** An attribute that the class has, itself or by inheritance. */
  public Attribute attribute(ObjectClass type, @Nullable AttributeHandle handle)
      throws AttributeNotDefined {
    Attribute found = find(handle);
    List<Attribute> attributes = type.attributes();
    if (found == null
        || found.index() >= attributes.size()
        || attributes.get(found.index()).id() != found.id()) {
      throw new AttributeNotDefined(
          type.name() + " has no attribute " + (found == null ? handle : found.name()));
    }
    return found;
  }

  /** A parameter that the class has, itself or by inheritance. */
  public Parameter parameter(InteractionClass type, @Nullable ParameterHandle handle)
      throws InteractionParameterNotDefined {
    Parameter found = find(handle);
    List<Parameter> parameters = type.parameters();
    if (found == null
        || found.index() >= parameters.size()
        || parameters.get(found.index()).id() != found.id()) {
      throw new InteractionParameterNotDefined(
          type.name() + " has no parameter " + (found == null ? handle : found.name()));
    }
    return found;
  }

  public BitSet positions(ObjectClass type, AttributeHandleSet handles) throws AttributeNotDefined {
    BitSet positions = new BitSet();
    for (AttributeHandle handle : handles) {
      positions.set(attribute(type, handle).index());
    }
    return positions;
  }

  public static AttributeId handle(ObjectClass type, int position) {
    return new AttributeId(type.attributes().get(position).id());
  }

  public static AttributeHandleSet handles(ObjectClass type, BitSet positions) {
    AttributeHandleSet handles = new AttributeSet();
    positions.stream().forEach(position -> handles.add(handle(type, position)));
    return handles;
  }

  /** Attributes' names, for an error message. */
  public static String names(ObjectClass type, BitSet positions) {
    return positions.stream()
        .mapToObj(position -> type.attributes().get(position).name())
        .collect(Collectors.joining(", "));
  }

  public static String unknown(@Nullable Object handle, String kind) {
    return handle + " is not the handle of " + kind + " in this federation";
  }

  /** A private copy of a user's tag, where null is none. */
  public static byte[] tag(byte @Nullable [] tag) {
    return tag == null ? Passel.NO_BYTES : tag.clone();
  }
}
