package org.tactus.rti.hla2000;

import hla.rti1516.AttributeHandle;
import hla.rti1516.AttributeHandleSet;
import hla.rti1516.AttributeHandleValueMap;
import hla.rti1516.AttributeRegionAssociation;
import hla.rti1516.AttributeSetRegionSetPairList;
import hla.rti1516.CouldNotDecode;
import hla.rti1516.DimensionHandle;
import hla.rti1516.DimensionHandleSet;
import hla.rti1516.FederateAmbassador;
import hla.rti1516.FederateHandle;
import hla.rti1516.FederateHandleSet;
import hla.rti1516.InteractionClassHandle;
import hla.rti1516.LogicalTime;
import hla.rti1516.LogicalTimeInterval;
import hla.rti1516.MessageRetractionHandle;
import hla.rti1516.MessageRetractionReturn;
import hla.rti1516.ObjectClassHandle;
import hla.rti1516.ObjectInstanceHandle;
import hla.rti1516.OrderType;
import hla.rti1516.ParameterHandle;
import hla.rti1516.ParameterHandleValueMap;
import hla.rti1516.RangeBounds;
import hla.rti1516.RegionHandle;
import hla.rti1516.RegionHandleSet;
import hla.rti1516.RestoreStatus;
import hla.rti1516.SaveStatus;
import hla.rti1516.ServiceGroup;
import hla.rti1516.SynchronizationPointFailureReason;
import hla.rti1516.TimeQueryReturn;
import hla.rti1516.TransportationType;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.adapter.Connection;
import org.tactus.rti.adapter.Forwarding;
import org.tactus.rti.adapter.Phantoms;
import org.tactus.rti.handle.AttributeId;
import org.tactus.rti.handle.AttributeRegionList;
import org.tactus.rti.handle.AttributeSet;
import org.tactus.rti.handle.AttributeValues;
import org.tactus.rti.handle.DimensionSet;
import org.tactus.rti.handle.FederateSet;
import org.tactus.rti.handle.ParameterId;
import org.tactus.rti.handle.ParameterValues;
import org.tactus.rti.handle.RegionSet;
import org.tactus.rti.handle.TransportationId;

/** Each type of the 2000 API, to and from its counterpart in 2010. */
final class Conversions {
  private Conversions() {}

  static Forwarding ofServices(
      Connection<FederateAmbassador, LogicalTime, LogicalTimeInterval> connection) {
    return all(new Forwarding(hla.rti1516e.RTIambassador.class, connection::rti), connection);
  }

  static Forwarding ofCallbacks(
      Connection<FederateAmbassador, LogicalTime, LogicalTimeInterval> connection) {
    return all(new Forwarding(FederateAmbassador.class, connection::federate), connection);
  }

  private static Forwarding all(
      Forwarding table,
      Connection<FederateAmbassador, LogicalTime, LogicalTimeInterval> connection) {
    handle(table, AttributeHandle.class, hla.rti1516e.AttributeHandle.class);
    handle(table, DimensionHandle.class, hla.rti1516e.DimensionHandle.class);
    handle(table, FederateHandle.class, hla.rti1516e.FederateHandle.class);
    handle(table, InteractionClassHandle.class, hla.rti1516e.InteractionClassHandle.class);
    handle(table, ObjectClassHandle.class, hla.rti1516e.ObjectClassHandle.class);
    handle(table, ObjectInstanceHandle.class, hla.rti1516e.ObjectInstanceHandle.class);
    handle(table, ParameterHandle.class, hla.rti1516e.ParameterHandle.class);
    handle(table, RegionHandle.class, hla.rti1516e.RegionHandle.class);
    constants(table, OrderType.class, hla.rti1516e.OrderType.class);
    constants(table, RestoreStatus.class, hla.rti1516e.RestoreStatus.class);
    constants(table, SaveStatus.class, hla.rti1516e.SaveStatus.class);
    constants(table, ServiceGroup.class, hla.rti1516e.ServiceGroup.class);
    constants(
        table,
        SynchronizationPointFailureReason.class,
        hla.rti1516e.SynchronizationPointFailureReason.class);
    return table
        .convert(
            hla.rti1516e.ObjectInstanceHandle.class, ObjectInstanceHandle.class, Phantoms::instance)
        .convert(hla.rti1516e.RegionHandle.class, RegionHandle.class, Phantoms::region)
        .convert(
            AttributeHandleSet.class,
            hla.rti1516e.AttributeHandleSet.class,
            Conversions::attributes)
        .convert(
            hla.rti1516e.AttributeHandleSet.class,
            AttributeHandleSet.class,
            Conversions::attributes)
        .convert(
            DimensionHandleSet.class,
            hla.rti1516e.DimensionHandleSet.class,
            set -> Containers.fill(new DimensionSet(), set))
        .convert(
            hla.rti1516e.DimensionHandleSet.class,
            DimensionHandleSet.class,
            set -> Containers.fill(new Containers.Dimensions(), set))
        .convert(
            FederateHandleSet.class,
            hla.rti1516e.FederateHandleSet.class,
            set -> Containers.fill(new FederateSet(), set))
        .convert(
            RegionHandleSet.class,
            hla.rti1516e.RegionHandleSet.class,
            set -> Containers.fill(new RegionSet(), set))
        .convert(
            AttributeHandleValueMap.class,
            hla.rti1516e.AttributeHandleValueMap.class,
            map -> Containers.fill(new AttributeValues(map.size()), AttributeId.class, map))
        .convert(
            ParameterHandleValueMap.class,
            hla.rti1516e.ParameterHandleValueMap.class,
            Conversions::parameters)
        .convert(
            AttributeSetRegionSetPairList.class,
            hla.rti1516e.AttributeSetRegionSetPairList.class,
            Conversions::pairs)
        .convert(
            RangeBounds.class,
            hla.rti1516e.RangeBounds.class,
            range -> new hla.rti1516e.RangeBounds(range.lower, range.upper))
        .convert(
            hla.rti1516e.RangeBounds.class,
            RangeBounds.class,
            range -> new RangeBounds(range.lower, range.upper))
        .convert(
            LogicalTime.class,
            hla.rti1516e.LogicalTime.class,
            time -> connection.time().coreTime(time))
        .convert(
            hla.rti1516e.LogicalTime.class, LogicalTime.class, time -> connection.time().time(time))
        .convert(
            LogicalTimeInterval.class,
            hla.rti1516e.LogicalTimeInterval.class,
            interval -> connection.time().coreInterval(interval))
        .convert(
            hla.rti1516e.LogicalTimeInterval.class,
            LogicalTimeInterval.class,
            interval -> connection.time().interval(interval))
        .convert(
            hla.rti1516e.TimeQueryReturn.class,
            TimeQueryReturn.class,
            query ->
                new TimeQueryReturn(
                    query.timeIsValid,
                    query.timeIsValid ? connection.time().time(query.time) : null))
        .convert(
            MessageRetractionHandle.class,
            hla.rti1516e.MessageRetractionHandle.class,
            handle -> handle instanceof Retraction ours ? ours.handle() : null)
        .convert(
            hla.rti1516e.MessageRetractionHandle.class,
            MessageRetractionHandle.class,
            Retraction::new)
        .convert(
            hla.rti1516e.MessageRetractionReturn.class,
            MessageRetractionReturn.class,
            sent ->
                new MessageRetractionReturn(
                    sent.retractionHandleIsValid,
                    sent.retractionHandleIsValid ? new Retraction(sent.handle) : null));
  }

  /** A handle from elsewhere becomes null, which the service refuses. */
  static <H> @Nullable H ours(Class<H> type, @Nullable Object handle) {
    return type.isInstance(handle) ? type.cast(handle) : null;
  }

  /** One record implements both interfaces. */
  private static <A, B> void handle(Forwarding table, Class<A> older, Class<B> newer) {
    table.convert(older, newer, handle -> ours(newer, handle)).convert(newer, older, older::cast);
  }

  private static <A, B extends Enum<B>> void constants(
      Forwarding table, Class<A> older, Class<B> newer) {
    table
        .convert(older, newer, constant -> newer(newer, constant))
        .convert(newer, older, constant -> older(older, constant.name()));
  }

  /**
   * Returns the 2010 constant of the same name. The 2000 ones are not enums, and have only fields
   * for names.
   */
  static <B extends Enum<B>> @Nullable B newer(Class<B> type, Object constant) {
    return Stream.of(type.getEnumConstants())
        .filter(candidate -> constant.equals(older(constant.getClass(), candidate.name())))
        .findFirst()
        .orElse(null);
  }

  static <A> A older(Class<A> type, String name) {
    try {
      return type.cast(type.getField(name).get(null));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(type + " is not as the standard has it", e);
    }
  }

  static hla.rti1516e.AttributeHandleSet attributes(AttributeHandleSet set) {
    return Containers.fill(new AttributeSet(), set);
  }

  static AttributeHandleSet attributes(hla.rti1516e.AttributeHandleSet set) {
    return Containers.fill(new Containers.Attributes(), set);
  }

  private static hla.rti1516e.AttributeSetRegionSetPairList pairs(
      AttributeSetRegionSetPairList older) {
    AttributeRegionList pairs = new AttributeRegionList();
    for (Object member : older) {
      AttributeRegionAssociation pair = (AttributeRegionAssociation) member;
      pairs.add(
          new hla.rti1516e.AttributeRegionAssociation(
              attributes(pair.ahset), Containers.fill(new RegionSet(), pair.rhset)));
    }
    return pairs;
  }

  static TransportationId transportation(@Nullable TransportationType type)
      throws hla.rti1516e.exceptions.InvalidTransportationType {
    if (type == null) {
      throw new hla.rti1516e.exceptions.InvalidTransportationType(
          "The transportation type is null");
    }
    // The number is protected, but is also the whole encoding.
    byte[] number = new byte[type.encodedLength()];
    type.encode(number, 0);
    return new TransportationId(Byte.toUnsignedInt(number[0]));
  }

  static TransportationType transportation(hla.rti1516e.TransportationTypeHandle handle)
      throws CouldNotDecode {
    return TransportationType.decode(new byte[] {(byte) ((TransportationId) handle).id()}, 0);
  }

  /** Wraps the handle of whatever is beneath, as the rollback manager issues its own. */
  record Retraction(hla.rti1516e.MessageRetractionHandle handle)
      implements MessageRetractionHandle {}

  @SuppressWarnings("unchecked") // The standard's map is raw.
  static ParameterValues parameters(ParameterHandleValueMap map) {
    return Containers.fill(new ParameterValues(map.size()), ParameterId.class, map);
  }
}
