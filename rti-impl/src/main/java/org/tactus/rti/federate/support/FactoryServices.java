package org.tactus.rti.federate.support;

import hla.rti1516e.AttributeHandleFactory;
import hla.rti1516e.AttributeHandleSetFactory;
import hla.rti1516e.AttributeHandleValueMapFactory;
import hla.rti1516e.AttributeSetRegionSetPairListFactory;
import hla.rti1516e.DimensionHandleFactory;
import hla.rti1516e.DimensionHandleSetFactory;
import hla.rti1516e.FederateHandleFactory;
import hla.rti1516e.FederateHandleSetFactory;
import hla.rti1516e.InteractionClassHandleFactory;
import hla.rti1516e.LogicalTimeFactory;
import hla.rti1516e.ObjectClassHandleFactory;
import hla.rti1516e.ObjectInstanceHandleFactory;
import hla.rti1516e.ParameterHandleFactory;
import hla.rti1516e.ParameterHandleValueMapFactory;
import hla.rti1516e.RegionHandleSetFactory;
import hla.rti1516e.TransportationTypeHandleFactory;
import org.tactus.rti.federate.session.Self;
import org.tactus.rti.handle.HandleFactories;

/** The ambassador's factories. */
public final class FactoryServices {
  private final Self self;

  public FactoryServices(Self self) {
    this.self = self;
  }

  public LogicalTimeFactory<?, ?> getTimeFactory() {
    return self.timeType().factory();
  }

  public AttributeHandleFactory getAttributeHandleFactory() {
    return HandleFactories.ATTRIBUTE;
  }

  public AttributeHandleSetFactory getAttributeHandleSetFactory() {
    return HandleFactories.ATTRIBUTE_SET;
  }

  public AttributeHandleValueMapFactory getAttributeHandleValueMapFactory() {
    return HandleFactories.ATTRIBUTE_VALUES;
  }

  public AttributeSetRegionSetPairListFactory getAttributeSetRegionSetPairListFactory() {
    return HandleFactories.ATTRIBUTE_REGION_LIST;
  }

  public DimensionHandleFactory getDimensionHandleFactory() {
    return HandleFactories.DIMENSION;
  }

  public DimensionHandleSetFactory getDimensionHandleSetFactory() {
    return HandleFactories.DIMENSION_SET;
  }

  public FederateHandleFactory getFederateHandleFactory() {
    return HandleFactories.FEDERATE;
  }

  public FederateHandleSetFactory getFederateHandleSetFactory() {
    return HandleFactories.FEDERATE_SET;
  }

  public InteractionClassHandleFactory getInteractionClassHandleFactory() {
    return HandleFactories.INTERACTION_CLASS;
  }

  public ObjectClassHandleFactory getObjectClassHandleFactory() {
    return HandleFactories.OBJECT_CLASS;
  }

  public ObjectInstanceHandleFactory getObjectInstanceHandleFactory() {
    return HandleFactories.INSTANCE;
  }

  public ParameterHandleFactory getParameterHandleFactory() {
    return HandleFactories.PARAMETER;
  }

  public ParameterHandleValueMapFactory getParameterHandleValueMapFactory() {
    return HandleFactories.PARAMETER_VALUES;
  }

  public RegionHandleSetFactory getRegionHandleSetFactory() {
    return HandleFactories.REGION_SET;
  }

  public TransportationTypeHandleFactory getTransportationTypeHandleFactory() {
    return HandleFactories.TRANSPORTATION;
  }
}
