package org.tactus.rti.simulation;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.AttributeRegionAssociation;
import hla.rti1516e.AttributeSetRegionSetPairList;
import hla.rti1516e.DimensionHandleSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RangeBounds;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.RegionHandleSet;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.AttributeAcquisitionWasNotRequested;
import hla.rti1516e.exceptions.AttributeAlreadyBeingAcquired;
import hla.rti1516e.exceptions.AttributeAlreadyBeingDivested;
import hla.rti1516e.exceptions.AttributeDivestitureWasNotRequested;
import hla.rti1516e.exceptions.NoAcquisitionPending;
import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.tactus.rti.handle.AttributeRegionList;
import org.tactus.rti.handle.DimensionSet;
import org.tactus.rti.handle.RegionSet;

/** A federate that trades attributes and moves regions at random, and keeps its own books. */
@SuppressWarnings("rawtypes")
final class FieldActor extends Actor {
  /** An attribute of an instance; with no instance, a subscription to one, or with -1 to events. */
  record Item(ObjectInstanceHandle instance, int attribute) {}

  /** A region's ranges, as {lower, upper} for X and Y; null where it has no such dimension. */
  @SuppressWarnings("ArrayRecordComponent")
  record Area(long[] x, long[] y) {
    private static final long[] DEFAULT_Y = {20, 40};

    /** The brute-force matcher. Every region gets a Y range, so all share that dimension. */
    boolean overlaps(Area other) {
      return (x == null || other.x == null || meet(x, other.x))
          && meet(y == null ? DEFAULT_Y : y, other.y == null ? DEFAULT_Y : other.y);
    }

    private static boolean meet(long[] a, long[] b) {
      return a[0] < b[1] && b[0] < a[1];
    }
  }

  /** What the federate believes, from its own calls and its callbacks alone. */
  static final class Books {
    final Set<ObjectInstanceHandle> known = new LinkedHashSet<>();
    final Set<Item> owned = new HashSet<>();
    final Set<Item> wanted = new HashSet<>();
    final Set<Item> plain = new HashSet<>();
    final Map<RegionHandle, Area> regions = new LinkedHashMap<>();
    final Map<Item, Set<RegionHandle>> uses = new HashMap<>();

    Books copy() {
      Books copy = new Books();
      copy.known.addAll(known);
      copy.owned.addAll(owned);
      copy.wanted.addAll(wanted);
      copy.plain.addAll(plain);
      copy.regions.putAll(regions);
      uses.forEach((item, used) -> copy.uses.put(item, new HashSet<>(used)));
      return copy;
    }

    List<Area> areas(Item item) {
      return uses.getOrDefault(item, Set.of()).stream().map(regions::get).toList();
    }

    boolean subscribes(int attribute, List<Area> sent) {
      Item subscription = new Item(null, attribute);
      return plain.contains(subscription)
          || areas(subscription).stream()
              .anyMatch(area -> sent.isEmpty() || sent.stream().anyMatch(area::overlaps));
    }
  }

  static final int EVENTS = -1;

  final List<Item> heard = new ArrayList<>();
  Books books = new Books();
  int acquisitions;

  private final Random random;
  private Books saved;

  FieldActor(Network network) throws RTIexception {
    super(network);
    random = network.random;
  }

  void act() throws RTIexception {
    int choice = random.nextInt(20);
    List<AttributeHandle> some =
        random.nextInt(3) == 0 ? attributes : List.of(attributes.get(random.nextInt(2)));
    if (choice < 5) {
      rti.evokeCallback(0);
    } else if (choice < 8 || books.regions.isEmpty()) {
      moveRegion();
    } else if (choice < 10) {
      subscribe(random.nextInt(3) - 1, random.nextInt(4) > 0);
    } else if (books.known.size() < 3) {
      register();
    } else if (choice < 12) {
      associate(pick(books.known), random.nextInt(2), random.nextInt(4) > 0);
    } else {
      trade(pick(books.known), some);
    }
  }

  /** Gives up whatever others ask for. */
  void release() throws RTIexception {
    for (ObjectInstanceHandle instance : books.known) {
      List<AttributeHandle> mine = List.copyOf(ownedOf(instance));
      lose(instance, rti.attributeOwnershipDivestitureIfWanted(instance, setOf(mine)));
    }
  }

  AttributeHandleSet ownedOf(ObjectInstanceHandle instance) {
    return setOf(
        attributes.stream().filter(each -> books.owned.contains(item(instance, each))).toList());
  }

  RegionHandleSet someRegions() {
    RegionHandleSet set = new RegionSet();
    set.add(pick(books.regions.keySet()));
    set.add(pick(books.regions.keySet()));
    return set;
  }

  private void register() throws RTIexception {
    ObjectInstanceHandle instance = rti.registerObjectInstance(unit);
    books.known.add(instance);
    attributes.forEach(attribute -> books.owned.add(item(instance, attribute)));
  }

  private void moveRegion() throws RTIexception {
    RegionHandle region;
    Area shape;
    if (books.regions.size() < 2 || (books.regions.size() < 16 && random.nextBoolean())) {
      shape =
          new Area(random.nextInt(5) > 0 ? range() : null, random.nextInt(5) > 0 ? range() : null);
      DimensionHandleSet set = new DimensionSet();
      set.addAll(dimensions.subList(shape.x() == null ? 1 : 0, shape.y() == null ? 1 : 2));
      region = rti.createRegion(set);
    } else {
      region = pick(books.regions.keySet());
      Area old = books.regions.get(region);
      shape = new Area(old.x() == null ? null : range(), old.y() == null ? null : range());
    }
    long[][] ranges = {shape.x(), shape.y()};
    for (int i = 0; i < ranges.length; i++) {
      if (ranges[i] != null) {
        rti.setRangeBounds(region, dimensions.get(i), new RangeBounds(ranges[i][0], ranges[i][1]));
      }
    }
    RegionHandleSet set = new RegionSet();
    set.add(region);
    rti.commitRegionModifications(set);
    books.regions.put(region, shape);
  }

  /** Bounds on a coarse grid often touch, which finds errors by one. */
  private long[] range() {
    long lower = 4L * random.nextInt(16);
    return new long[] {lower, lower + 4L * (1 + random.nextInt(random.nextBoolean() ? 2 : 9))};
  }

  private void subscribe(int attribute, boolean on) throws RTIexception {
    Item item = new Item(null, attribute);
    RegionHandleSet regions = someRegions();
    if (attribute == EVENTS) {
      if (on) {
        rti.subscribeInteractionClassWithRegions(event, regions);
      } else {
        rti.unsubscribeInteractionClassWithRegions(event, regions);
      }
    } else if (random.nextInt(4) == 0) {
      if (!books.plain.contains(item)) {
        rti.subscribeObjectClassAttributes(unit, setOf(List.of(attributes.get(attribute))));
        books.plain.add(item);
      } else {
        rti.unsubscribeObjectClassAttributes(unit, setOf(List.of(attributes.get(attribute))));
        books.plain.remove(item);
      }
      return;
    } else if (on) {
      rti.subscribeObjectClassAttributesWithRegions(unit, pairs(attribute, regions));
    } else {
      rti.unsubscribeObjectClassAttributesWithRegions(unit, pairs(attribute, regions));
    }
    use(item, regions, on);
  }

  private void associate(ObjectInstanceHandle instance, int attribute, boolean on)
      throws RTIexception {
    RegionHandleSet regions = someRegions();
    if (on) {
      rti.associateRegionsForUpdates(instance, pairs(attribute, regions));
    } else {
      rti.unassociateRegionsForUpdates(instance, pairs(attribute, regions));
    }
    use(new Item(instance, attribute), regions, on);
  }

  private void trade(ObjectInstanceHandle instance, List<AttributeHandle> some)
      throws RTIexception {
    AttributeHandleSet set = setOf(some);
    long owned = some.stream().filter(each -> books.owned.contains(item(instance, each))).count();
    try {
      if (owned == some.size()) {
        divest(instance, set);
      } else if (owned == 0) {
        acquire(instance, set);
      }
    } catch (AttributeAlreadyBeingDivested
        | AttributeDivestitureWasNotRequested
        | NoAcquisitionPending
        | AttributeAlreadyBeingAcquired
        | AttributeAcquisitionWasNotRequested outOfTurn) {
      // A refused call changes nothing, which the books then show.
    }
  }

  private void divest(ObjectInstanceHandle instance, AttributeHandleSet set) throws RTIexception {
    switch (random.nextInt(9)) {
      case 0 -> {
        rti.unconditionalAttributeOwnershipDivestiture(instance, set);
        lose(instance, set);
      }
      case 1, 2 -> rti.negotiatedAttributeOwnershipDivestiture(instance, set, null);
      case 3, 4, 5 -> {
        rti.confirmDivestiture(instance, set, null);
        lose(instance, set);
      }
      case 6 -> rti.cancelNegotiatedAttributeOwnershipDivestiture(instance, set);
      case 7 -> rti.attributeOwnershipReleaseDenied(instance, set);
      default -> lose(instance, rti.attributeOwnershipDivestitureIfWanted(instance, set));
    }
  }

  private void acquire(ObjectInstanceHandle instance, AttributeHandleSet set) throws RTIexception {
    int choice = random.nextInt(4);
    if (choice == 0) {
      rti.cancelAttributeOwnershipAcquisition(instance, set);
      return;
    } else if (choice == 1) {
      rti.attributeOwnershipAcquisitionIfAvailable(instance, set);
    } else {
      rti.attributeOwnershipAcquisition(instance, set, null);
    }
    set.forEach(attribute -> books.wanted.add(item(instance, attribute)));
  }

  private void lose(ObjectInstanceHandle instance, AttributeHandleSet set) {
    for (AttributeHandle attribute : set) {
      books.owned.remove(item(instance, attribute));
      books.uses.remove(item(instance, attribute));
    }
  }

  private void use(Item item, Set<RegionHandle> regions, boolean on) {
    Set<RegionHandle> used = books.uses.computeIfAbsent(item, absent -> new HashSet<>());
    if (on) {
      used.addAll(regions);
    } else {
      used.removeAll(regions);
    }
  }

  private AttributeSetRegionSetPairList pairs(int attribute, RegionHandleSet regions) {
    AttributeSetRegionSetPairList pairs = new AttributeRegionList();
    pairs.add(new AttributeRegionAssociation(setOf(List.of(attributes.get(attribute))), regions));
    return pairs;
  }

  private Item item(ObjectInstanceHandle instance, AttributeHandle attribute) {
    return new Item(instance, attributes.indexOf(attribute));
  }

  private <T> T pick(Set<T> set) {
    return List.copyOf(set).get(random.nextInt(set.size()));
  }

  private void answered(ObjectInstanceHandle instance, AttributeHandleSet set) {
    set.forEach(
        each -> check(books.wanted.remove(item(instance, each)), "an answer to no request"));
  }

  @Override
  void remember() {
    saved = books.copy();
  }

  @Override
  void recall(String name) {
    books = saved.copy();
  }

  @Override
  public void discoverObjectInstance(
      ObjectInstanceHandle instance, ObjectClassHandle type, String name) {
    check(books.known.add(instance), "%s was discovered twice", name);
  }

  @Override
  public void attributeOwnershipAcquisitionNotification(
      ObjectInstanceHandle instance, AttributeHandleSet set, byte[] tag) {
    answered(instance, set);
    set.forEach(attribute -> books.owned.add(item(instance, attribute)));
    acquisitions++;
  }

  @Override
  public void attributeOwnershipUnavailable(ObjectInstanceHandle instance, AttributeHandleSet set) {
    answered(instance, set);
  }

  @Override
  public void confirmAttributeOwnershipAcquisitionCancellation(
      ObjectInstanceHandle instance, AttributeHandleSet set) {
    answered(instance, set);
  }

  @Override
  public void reflectAttributeValues(
      ObjectInstanceHandle instance,
      AttributeHandleValueMap values,
      byte[] tag,
      OrderType order,
      TransportationTypeHandle way,
      SupplementalReflectInfo info) {
    values.keySet().forEach(attribute -> heard.add(item(instance, attribute)));
  }

  @Override
  public void receiveInteraction(
      InteractionClassHandle type,
      ParameterHandleValueMap values,
      byte[] tag,
      OrderType order,
      TransportationTypeHandle way,
      SupplementalReceiveInfo info) {
    heard.add(new Item(null, EVENTS));
  }
}
