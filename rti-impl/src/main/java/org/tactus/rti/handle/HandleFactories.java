package org.tactus.rti.handle;

import hla.rti1516e.AttributeHandleFactory;
import hla.rti1516e.AttributeHandleSetFactory;
import hla.rti1516e.AttributeHandleValueMapFactory;
import hla.rti1516e.AttributeSetRegionSetPairListFactory;
import hla.rti1516e.DimensionHandleFactory;
import hla.rti1516e.DimensionHandleSetFactory;
import hla.rti1516e.FederateHandleFactory;
import hla.rti1516e.FederateHandleSetFactory;
import hla.rti1516e.InteractionClassHandleFactory;
import hla.rti1516e.ObjectClassHandleFactory;
import hla.rti1516e.ObjectInstanceHandleFactory;
import hla.rti1516e.ParameterHandleFactory;
import hla.rti1516e.ParameterHandleValueMapFactory;
import hla.rti1516e.RegionHandleSetFactory;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.TransportationTypeHandleFactory;
import hla.rti1516e.exceptions.CouldNotDecode;

/** The factories that an RTIambassador hands out. They hold no state, so all share them. */
public final class HandleFactories {
  public static final FederateHandleFactory FEDERATE =
      (buffer, offset) -> new FederateId((int) HandleKind.FEDERATE.decode(buffer, offset));
  public static final ObjectClassHandleFactory OBJECT_CLASS =
      (buffer, offset) -> new ObjectClassId((int) HandleKind.OBJECT_CLASS.decode(buffer, offset));
  public static final AttributeHandleFactory ATTRIBUTE =
      (buffer, offset) -> new AttributeId((int) HandleKind.ATTRIBUTE.decode(buffer, offset));
  public static final InteractionClassHandleFactory INTERACTION_CLASS =
      (buffer, offset) ->
          new InteractionClassId((int) HandleKind.INTERACTION_CLASS.decode(buffer, offset));
  public static final ParameterHandleFactory PARAMETER =
      (buffer, offset) -> new ParameterId((int) HandleKind.PARAMETER.decode(buffer, offset));
  public static final DimensionHandleFactory DIMENSION =
      (buffer, offset) -> new DimensionId((int) HandleKind.DIMENSION.decode(buffer, offset));
  public static final ObjectInstanceHandleFactory INSTANCE =
      (buffer, offset) -> new InstanceId(HandleKind.INSTANCE.decode(buffer, offset));
  public static final TransportationTypeHandleFactory TRANSPORTATION = new Transportations();

  public static final AttributeHandleSetFactory ATTRIBUTE_SET = AttributeSet::new;
  public static final DimensionHandleSetFactory DIMENSION_SET = DimensionSet::new;
  public static final FederateHandleSetFactory FEDERATE_SET = FederateSet::new;
  public static final RegionHandleSetFactory REGION_SET = RegionSet::new;
  public static final AttributeHandleValueMapFactory ATTRIBUTE_VALUES = AttributeValues::new;
  public static final ParameterHandleValueMapFactory PARAMETER_VALUES = ParameterValues::new;
  public static final AttributeSetRegionSetPairListFactory ATTRIBUTE_REGION_LIST =
      capacity -> new AttributeRegionList();

  private HandleFactories() {}

  private static final class Transportations implements TransportationTypeHandleFactory {
    private static final long serialVersionUID = 1L;

    @Override
    public TransportationTypeHandle decode(byte[] buffer, int offset) throws CouldNotDecode {
      return new TransportationId((int) HandleKind.TRANSPORTATION.decode(buffer, offset));
    }

    @Override
    public TransportationTypeHandle getHLAdefaultReliable() {
      return TransportationId.RELIABLE;
    }

    @Override
    public TransportationTypeHandle getHLAdefaultBestEffort() {
      return TransportationId.BEST_EFFORT;
    }
  }
}
