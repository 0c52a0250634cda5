package org.tactus.rti.hla2000;

import hla.rti1516.AttributeHandle;
import hla.rti1516.AttributeHandleFactory;
import hla.rti1516.AttributeHandleSetFactory;
import hla.rti1516.AttributeHandleValueMapFactory;
import hla.rti1516.AttributeSetRegionSetPairListFactory;
import hla.rti1516.CouldNotDecode;
import hla.rti1516.DimensionHandle;
import hla.rti1516.DimensionHandleFactory;
import hla.rti1516.DimensionHandleSetFactory;
import hla.rti1516.FederateHandle;
import hla.rti1516.FederateHandleFactory;
import hla.rti1516.FederateHandleSetFactory;
import hla.rti1516.InteractionClassHandle;
import hla.rti1516.InteractionClassHandleFactory;
import hla.rti1516.ObjectClassHandle;
import hla.rti1516.ObjectClassHandleFactory;
import hla.rti1516.ObjectInstanceHandle;
import hla.rti1516.ObjectInstanceHandleFactory;
import hla.rti1516.ParameterHandle;
import hla.rti1516.ParameterHandleFactory;
import hla.rti1516.ParameterHandleValueMapFactory;
import hla.rti1516.RegionHandleSetFactory;
import hla.rti1516e.exceptions.RTIexception;
import org.tactus.rti.adapter.Connection;
import org.tactus.rti.handle.HandleFactories;

/** The services that hand out factories, which only a member may call. */
final class Factories {
  private final Connection<?, ?, ?> connection;

  Factories(Connection<?, ?, ?> connection) {
    this.connection = connection;
  }

  AttributeHandleFactory getAttributeHandleFactory() throws RTIexception {
    return member(
        (buffer, offset) ->
            decode(AttributeHandle.class, () -> HandleFactories.ATTRIBUTE.decode(buffer, offset)));
  }

  DimensionHandleFactory getDimensionHandleFactory() throws RTIexception {
    return member(
        (buffer, offset) ->
            decode(DimensionHandle.class, () -> HandleFactories.DIMENSION.decode(buffer, offset)));
  }

  FederateHandleFactory getFederateHandleFactory() throws RTIexception {
    return member(
        (buffer, offset) ->
            decode(FederateHandle.class, () -> HandleFactories.FEDERATE.decode(buffer, offset)));
  }

  InteractionClassHandleFactory getInteractionClassHandleFactory() throws RTIexception {
    return member(
        (buffer, offset) ->
            decode(
                InteractionClassHandle.class,
                () -> HandleFactories.INTERACTION_CLASS.decode(buffer, offset)));
  }

  ObjectClassHandleFactory getObjectClassHandleFactory() throws RTIexception {
    return member(
        (buffer, offset) ->
            decode(
                ObjectClassHandle.class,
                () -> HandleFactories.OBJECT_CLASS.decode(buffer, offset)));
  }

  ObjectInstanceHandleFactory getObjectInstanceHandleFactory() throws RTIexception {
    return member(
        (buffer, offset) ->
            decode(
                ObjectInstanceHandle.class, () -> HandleFactories.INSTANCE.decode(buffer, offset)));
  }

  ParameterHandleFactory getParameterHandleFactory() throws RTIexception {
    return member(
        (buffer, offset) ->
            decode(ParameterHandle.class, () -> HandleFactories.PARAMETER.decode(buffer, offset)));
  }

  AttributeHandleSetFactory getAttributeHandleSetFactory() throws RTIexception {
    return member(Containers.Attributes::new);
  }

  DimensionHandleSetFactory getDimensionHandleSetFactory() throws RTIexception {
    return member(Containers.Dimensions::new);
  }

  FederateHandleSetFactory getFederateHandleSetFactory() throws RTIexception {
    return member(Containers.Federates::new);
  }

  RegionHandleSetFactory getRegionHandleSetFactory() throws RTIexception {
    return member(Containers.Regions::new);
  }

  AttributeHandleValueMapFactory getAttributeHandleValueMapFactory() throws RTIexception {
    return member(Containers.AttributeMap::new);
  }

  ParameterHandleValueMapFactory getParameterHandleValueMapFactory() throws RTIexception {
    return member(Containers.ParameterMap::new);
  }

  AttributeSetRegionSetPairListFactory getAttributeSetRegionSetPairListFactory()
      throws RTIexception {
    return member(capacity -> new Containers.Pairs());
  }

  private <F> F member(F factory) throws RTIexception {
    connection.rti();
    return factory;
  }

  private interface Decoder {
    Object decode() throws RTIexception;
  }

  private static <H> H decode(Class<H> type, Decoder decoder) throws CouldNotDecode {
    try {
      return type.cast(decoder.decode());
    } catch (RTIexception e) {
      throw new CouldNotDecode(e.getMessage());
    }
  }
}
