package org.tactus.rti.hla13;

import hla.rti.AttributeHandleSet;
import hla.rti.AttributeNotDefined;
import hla.rti.EventRetractionHandle;
import hla.rti.FederateAmbassador;
import hla.rti.InvalidRegionContext;
import hla.rti.LogicalTime;
import hla.rti.LogicalTimeInterval;
import hla.rti.Region;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.ObjectInstanceNameInUse;
import hla.rti1516e.exceptions.ObjectInstanceNameNotReserved;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import hla.rti1516e.exceptions.RTIexception;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.adapter.Connection;
import org.tactus.rti.handle.InstanceId;
import org.tactus.rti.handle.ObjectClassId;
import org.tactus.rti.hla13.Ledger.Kind;

/**
 * Registering and deleting instances, and the regions of their updates. An attribute has one region
 * at a time in 1.3.
 */
final class Instances {
  private interface Registration {
    ObjectInstanceHandle register() throws RTIexception;
  }

  private final Connection<FederateAmbassador, LogicalTime, LogicalTimeInterval> connection;
  private final Ledger ledger;
  private final Regions regions;

  /**
   * Instances with regions that were deleted at a future time. No callback says when that has come.
   */
  private final Queue<Integer> deletedAhead = new ConcurrentLinkedQueue<>();

  Instances(
      Connection<FederateAmbassador, LogicalTime, LogicalTimeInterval> connection,
      Ledger ledger,
      Regions regions) {
    this.connection = connection;
    this.ledger = ledger;
    this.regions = regions;
  }

  int registerObjectInstance(int objectClass) throws RTIexception {
    return Conversions.number(
        connection.rti().registerObjectInstance(new ObjectClassId(objectClass)));
  }

  int registerObjectInstance(int objectClass, String name) throws RTIexception {
    return named(
        name, () -> connection.rti().registerObjectInstance(new ObjectClassId(objectClass), name));
  }

  int registerObjectInstanceWithRegion(int objectClass, int[] attributes, Region[] theirRegions)
      throws RTIexception, hla.rti.RTIexception {
    Map<Integer, Set<Integer>> byToken = byToken(attributes, theirRegions);
    return associated(
        Conversions.number(
            connection
                .rti()
                .registerObjectInstanceWithRegions(
                    new ObjectClassId(objectClass), regions.pairs(byToken))),
        byToken);
  }

  int registerObjectInstanceWithRegion(
      int objectClass, String name, int[] attributes, Region[] theirRegions)
      throws RTIexception, hla.rti.RTIexception {
    Map<Integer, Set<Integer>> byToken = byToken(attributes, theirRegions);
    return associated(
        named(
            name,
            () ->
                connection
                    .rti()
                    .registerObjectInstanceWithRegions(
                        new ObjectClassId(objectClass), regions.pairs(byToken), name)),
        byToken);
  }

  /**
   * 1.3 has no reservations: a name is taken while its instance lives. So one is held only for the
   * length of the call.
   */
  private int named(String name, Registration registration) throws RTIexception {
    RTIambassador rti = connection.rti();
    rti.reserveObjectInstanceName(name);
    try {
      return Conversions.number(registration.register());
    } catch (ObjectInstanceNameNotReserved taken) {
      throw new ObjectInstanceNameInUse("Another federate holds the name '" + name + "'", taken);
    } finally {
      try {
        rti.releaseObjectInstanceName(name);
      } catch (ObjectInstanceNameNotReserved neverHeld) {
        // The registration has said so already.
      }
    }
  }

  void objectInstanceNameReservationSucceeded(String name) {}

  void objectInstanceNameReservationFailed(String name) {}

  private Map<Integer, Set<Integer>> byToken(
      int @Nullable [] attributes, Region @Nullable [] theirRegions)
      throws RTIexception, hla.rti.RTIexception {
    if (attributes == null || theirRegions == null || attributes.length != theirRegions.length) {
      throw new InvalidRegionContext("There must be as many regions as attributes, one for each");
    }
    Map<Integer, Integer> tokens = new HashMap<>();
    for (int i = 0; i < attributes.length; i++) {
      tokens.put(attributes[i], regions.getRegionToken(theirRegions[i]));
    }
    return tokens.keySet().stream().collect(Collectors.groupingBy(tokens::get, Collectors.toSet()));
  }

  private int associated(int instance, Map<Integer, Set<Integer>> byToken) {
    byToken.forEach(
        (token, attributes) -> ledger.put(Kind.ASSOCIATED, instance, token, attributes));
    return instance;
  }

  /** The attributes leave their other regions, and the region's other attributes leave it. */
  void associateRegionForUpdates(Region region, int instance, AttributeHandleSet attributes)
      throws RTIexception, hla.rti.RTIexception {
    int token = regions.getRegionToken(region);
    Set<Integer> wanted = Conversions.numbers(attributes);
    connection
        .rti()
        .associateRegionsForUpdates(new InstanceId(instance), regions.pairs(Map.of(token, wanted)));
    for (Map.Entry<Integer, Set<Integer>> old :
        ledger.byRegion(Kind.ASSOCIATED, instance).entrySet()) {
      Set<Integer> others = Conversions.without(old.getValue(), wanted);
      unassociate(
          instance,
          old.getKey(),
          old.getKey() == token ? others : Conversions.without(old.getValue(), others));
    }
    ledger.put(Kind.ASSOCIATED, instance, token, wanted);
  }

  void unassociateRegionForUpdates(Region region, int instance)
      throws RTIexception, hla.rti.RTIexception {
    int token = regions.getRegionToken(region);
    Set<Integer> attributes = ledger.get(Kind.ASSOCIATED, instance, token);
    if (attributes.isEmpty()) {
      throw new InvalidRegionContext(
          "No attribute of '"
              + connection.rti().getObjectInstanceName(new InstanceId(instance))
              + "' is associated with "
              + region);
    }
    unassociate(instance, token, attributes);
  }

  private void unassociate(int instance, int token, Set<Integer> attributes) throws RTIexception {
    // The region may have been deleted since a loss of ownership ended the association.
    if (!attributes.isEmpty() && ledger.region(token) != null) {
      connection
          .rti()
          .unassociateRegionsForUpdates(
              new InstanceId(instance), regions.pairs(Map.of(token, attributes)));
    }
    ledger.remove(Kind.ASSOCIATED, instance, token, attributes);
  }

  void deleteObjectInstance(int instance, byte[] tag) throws RTIexception {
    connection.rti().deleteObjectInstance(new InstanceId(instance), tag);
    ledger.forgetInstance(instance);
  }

  EventRetractionHandle deleteObjectInstance(int instance, byte[] tag, LogicalTime time)
      throws RTIexception {
    EventRetractionHandle retraction =
        Conversions.Retraction.of(
            connection
                .rti()
                .deleteObjectInstance(
                    new InstanceId(instance), tag, connection.time().coreTime(time)));
    forgetDeleted();
    if (!ledger.byRegion(Kind.ASSOCIATED, instance).isEmpty()) {
      deletedAhead.add(instance);
    }
    return retraction;
  }

  /**
   * Looks at two for each one that is added, so that the queue stays in proportion to those still
   * known.
   */
  private void forgetDeleted() throws RTIexception {
    for (int looked = 0; looked < 2; looked++) {
      Integer instance = deletedAhead.poll();
      try {
        if (instance != null) {
          connection.rti().getKnownObjectClassHandle(new InstanceId(instance));
          deletedAhead.add(instance);
        }
      } catch (ObjectInstanceNotKnown gone) {
        ledger.forgetInstance(Objects.requireNonNull(instance));
      }
    }
  }

  void localDeleteObjectInstance(int instance) throws RTIexception {
    connection.rti().localDeleteObjectInstance(new InstanceId(instance));
    ledger.forgetInstance(instance);
  }

  void requestObjectAttributeValueUpdate(int instance, AttributeHandleSet attributes)
      throws RTIexception, AttributeNotDefined {
    connection
        .rti()
        .requestAttributeValueUpdate(
            new InstanceId(instance), Conversions.attributes(attributes), new byte[0]);
  }

  void requestClassAttributeValueUpdate(int objectClass, AttributeHandleSet attributes)
      throws RTIexception, AttributeNotDefined {
    connection
        .rti()
        .requestAttributeValueUpdate(
            new ObjectClassId(objectClass), Conversions.attributes(attributes), new byte[0]);
  }

  void requestClassAttributeValueUpdateWithRegion(
      int objectClass, AttributeHandleSet attributes, Region region)
      throws RTIexception, hla.rti.RTIexception {
    connection
        .rti()
        .requestAttributeValueUpdateWithRegions(
            new ObjectClassId(objectClass),
            regions.pairs(Map.of(regions.getRegionToken(region), Conversions.numbers(attributes))),
            new byte[0]);
  }
}
