package org.tactus.rti.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.AttributeRegionAssociation;
import hla.rti1516e.AttributeSetRegionSetPairList;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.RangeBounds;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.RegionHandleSet;
import hla.rti1516e.ResignAction;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tactus.rti.executive.FileSaveStore;
import org.tactus.rti.executive.save.SaveFile;
import org.tactus.rti.handle.DimensionSet;
import org.tactus.rti.handle.FederateId;
import org.tactus.rti.handle.RegionSet;
import org.tactus.rti.mom.Mim;
import org.tactus.rti.mom.MomData;

/**
 * Holds the save format still. A federation is saved in the middle of everything, with callbacks of
 * every kind undelivered. Restored from a kept file, it has to go on as if it had never stopped.
 */
class SampleSaveTest {
  private static final String LABEL = "sample";
  private static final String COUNTS = Mim.FEDERATE + ".HLArequest.HLArequestUpdatesSent";
  private static final String TIMING = Mim.FEDERATE + ".HLAadjust.HLAsetTiming";
  private static final Path SAMPLES =
      Path.of(System.getProperty("tactus.test.root"), "rti-impl/src/test/resources/saves");

  private Network network;
  private Diarist owner;
  private Diarist rival;
  private Diarist watcher;

  // What the federates would keep in their own saved state.
  private ObjectInstanceHandle tank;
  private ObjectInstanceHandle truck;
  private ObjectInstanceHandle jeep;
  private RegionHandle field;
  private MessageRetractionHandle hasty;

  private byte[] saved;
  private List<String> uninterrupted;

  @BeforeEach
  void saveAndGoOn() throws RTIexception {
    Network.Disk disk = new Network.Disk();
    join(disk, "");
    declare();
    send();
    owner.rti.requestFederationSave(LABEL);
    for (int step = 0; step < 100; step++) {
      network.step();
      watcher.rti.evokeCallback(0);
    }
    assertThat(watcher.diary).last().hasToString("initiateFederateSave(sample)");
    leaveCallbacksUndelivered();
    uninterrupted = goOnFrom("federationSaved");
    saved = disk.files.get(LABEL);
  }

  @Test
  void theSampleOfEveryVersionRestores() throws IOException, RTIexception {
    if (Boolean.getBoolean("tactus.writeSample")) {
      storeOf(SaveFile.VERSION).write(Actor.FEDERATION, LABEL, saved);
    }
    for (int version = 1; version <= SaveFile.VERSION; version++) {
      byte[] sample = storeOf(version).read(Actor.FEDERATION, LABEL);
      assertThat(sample[8]).isEqualTo((byte) version);
      assertThat(restore(sample))
          .as("the run from the sample of version %d; see Format in docs/saves.md", version)
          .containsExactlyElementsOf(uninterrupted);
    }
  }

  @Test
  void aSaveOfTodayRestores() throws RTIexception {
    assertThat(restore(saved)).containsExactlyElementsOf(uninterrupted);
  }

  @Test
  void theSampleHoldsEveryKindOfCallbackThatCanBeUndelivered() {
    assertThat(uninterrupted.subList(0, uninterrupted.indexOf("resumed")))
        .map(line -> line.replaceAll("\\w+ (\\w+).*", "$1"))
        .contains(
            "synchronizationPointRegistrationSucceeded",
            "announceSynchronizationPoint",
            "federationSynchronized",
            "turnInteractionsOff",
            "objectInstanceNameReservationSucceeded",
            "discoverObjectInstance",
            "reflectAttributeValues",
            "receiveInteraction",
            "removeObjectInstance",
            "attributesInScope",
            "provideAttributeValueUpdate",
            "turnUpdatesOnForObjectInstance",
            "confirmAttributeTransportationTypeChange",
            "confirmInteractionTransportationTypeChange",
            "reportAttributeTransportationType",
            "reportInteractionTransportationType",
            "requestAttributeOwnershipRelease",
            "informAttributeOwnership",
            "requestRetraction");
  }

  private static FileSaveStore storeOf(int version) {
    return new FileSaveStore(SAMPLES.resolve("v" + version));
  }

  /** With a prefix, the federates have other names and handles than those that were saved. */
  private void join(Network.Disk disk, String prefix) throws RTIexception {
    network = new Network(1, disk);
    network.orderly = true;
    if (!prefix.isEmpty()) {
      new Diarist(network, "first", "first", Actor.INTEGER)
          .rti.resignFederationExecution(ResignAction.NO_ACTION);
    }
    owner =
        new Diarist(network, prefix + "owner", "owner", prefix.isEmpty() ? Actor.INTEGER : null);
    rival = new Diarist(network, prefix + "rival", "rival", null);
    watcher = new Diarist(network, prefix + "watcher", "watcher", null);
  }

  private List<String> restore(byte[] file) throws RTIexception {
    Network.Disk disk = new Network.Disk();
    disk.files.put(LABEL, file);
    join(disk, "new ");
    owner.rti.requestFederationRestore(LABEL);
    return goOnFrom("federationRestored");
  }

  private void declare() throws RTIexception {
    for (Diarist member : all()) {
      member.rti.enableAttributeScopeAdvisorySwitch();
      member.rti.enableAttributeRelevanceAdvisorySwitch();
      member.rti.enableInteractionRelevanceAdvisorySwitch();
      member.rti.publishObjectClassAttributes(member.unit, both());
      member.rti.publishInteractionClass(member.event);
    }
    field = region(watcher, 0, 50);
    watcher.rti.subscribeObjectClassAttributesWithRegions(watcher.unit, pairs(watcher, field));
    watcher.rti.subscribeInteractionClassWithRegions(watcher.event, regions(field));
    rival.rti.subscribeObjectClassAttributesPassively(rival.unit, both());
    rival.rti.subscribeInteractionClass(rival.event);
    rival.rti.publishInteractionClass(rival.rti.getInteractionClassHandle(COUNTS));
    rival.rti.publishInteractionClass(rival.rti.getInteractionClassHandle(TIMING));
    rival.rti.subscribeInteractionClass(
        rival.rti.getInteractionClassHandle(Mim.FEDERATE + ".HLAreport.HLAreportUpdatesSent"));
    rival.send(TIMING, Map.of("HLAfederate", ownerHandle(), "HLAreportPeriod", MomData.number(60)));
    owner.rti.reserveMultipleObjectInstanceName(Set.of("Tank", "Spare"));
    owner.rti.enableTimeRegulation(owner.interval(2));
    watcher.rti.enableTimeConstrained();
    owner.rti.registerFederationSynchronizationPoint("half", Actor.tag(1));
    owner.rti.registerFederationSynchronizationPoint("nearly", Actor.tag(2));
    settle();
  }

  private void send() throws RTIexception {
    tank = owner.rti.registerObjectInstance(owner.unit, "Tank");
    truck = owner.rti.registerObjectInstance(owner.unit);
    jeep =
        owner.rti.registerObjectInstanceWithRegions(
            owner.unit, pairs(owner, region(owner, 60, 70)));
    settle();
    owner.rti.changeAttributeOrderType(tank, only(1), OrderType.RECEIVE);
    owner.rti.updateAttributeValues(tank, values(), Actor.tag(3), owner.time(12));
    hasty = event(4, 30);
    owner.rti.deleteObjectInstance(truck, Actor.tag(5), owner.time(25));
    owner.rti.negotiatedAttributeOwnershipDivestiture(jeep, only(0), Actor.tag(6));
    rival.rti.attributeOwnershipAcquisition(jeep, only(0), Actor.tag(7));
    owner.rti.synchronizationPointAchieved("half", false);
    owner.rti.synchronizationPointAchieved("nearly");
    watcher.rti.synchronizationPointAchieved("nearly");
    owner.rti.timeAdvanceRequest(owner.time(5));
    watcher.rti.timeAdvanceRequest(watcher.time(20));
    settle();
  }

  /** The watcher is saving by now. The others have yet to hear that they should. */
  private void leaveCallbacksUndelivered() throws RTIexception {
    TransportationTypeHandle lossy = owner.rti.getTransportationTypeHandle("HLAbestEffort");
    owner.rti.registerFederationSynchronizationPoint("late", Actor.tag(8));
    rival.rti.synchronizationPointAchieved("nearly");
    owner.rti.reserveObjectInstanceName("Late");
    ObjectInstanceHandle fresh = owner.rti.registerObjectInstance(owner.unit);
    owner.rti.updateAttributeValues(fresh, values(), Actor.tag(9));
    owner.rti.requestAttributeTransportationTypeChange(fresh, only(0), lossy);
    owner.rti.queryAttributeTransportationType(tank, owner.attributes.get(0));
    owner.rti.deleteObjectInstance(owner.rti.registerObjectInstance(owner.unit), Actor.tag(10));
    event(11, 15);
    owner.rti.retract(hasty);
    hasty = event(12, 35);
    rival.rti.requestInteractionTransportationTypeChange(rival.event, lossy);
    rival.rti.queryInteractionTransportationType(owner.handle, rival.event);
    rival.rti.requestAttributeValueUpdate(tank, both(), Actor.tag(13));
    rival.rti.attributeOwnershipAcquisition(tank, only(1), Actor.tag(14));
    rival.rti.queryAttributeOwnership(tank, rival.attributes.get(0));
    rival.rti.unsubscribeInteractionClass(rival.event);
    rival.rti.subscribeInteractionClassPassively(rival.event);
  }

  /** What the federates hear from a callback on, first unasked and then as they use their state. */
  private List<String> goOnFrom(String callback) throws RTIexception {
    List<String> lines = new ArrayList<>();
    settle();
    for (Diarist member : all()) {
      List<String> heard = member.diary.stream().map(Diarist.Entry::callback).toList();
      assertThat(heard).contains(callback);
      member.diary.subList(0, heard.indexOf(callback) + 1).clear();
    }
    note(lines);
    lines.add("resumed");
    for (Actor.Call step : steps()) {
      step.run();
      note(lines);
    }
    return lines;
  }

  private List<Actor.Call> steps() {
    return List.of(
        () -> rival.rti.synchronizationPointAchieved("half"),
        () -> watcher.rti.synchronizationPointAchieved("half"),
        () -> owner.rti.confirmDivestiture(jeep, only(0), Actor.tag(15)),
        () -> move(watcher, field, 40, 65),
        () -> owner.rti.updateAttributeValues(tank, values(), Actor.tag(16), owner.time(18)),
        () -> owner.rti.attributeOwnershipDivestitureIfWanted(tank, both()),
        () -> owner.rti.registerObjectInstance(owner.unit, "Spare"),
        () -> rival.rti.reserveObjectInstanceName("Late"),
        () -> owner.rti.retract(hasty),
        () -> rival.send(COUNTS, Map.of("HLAfederate", ownerHandle())),
        () -> owner.rti.timeAdvanceRequest(owner.time(50)),
        () -> watcher.rti.timeAdvanceRequest(watcher.time(40)),
        () -> owner.rti.resignFederationExecution(ResignAction.DELETE_OBJECTS_THEN_DIVEST));
  }

  private void note(List<String> lines) throws RTIexception {
    settle();
    for (Diarist member : all()) {
      String name = member == owner ? "owner" : member == rival ? "rival" : "watcher";
      member.diary.forEach(entry -> lines.add(name + " " + entry));
      member.diary.clear();
    }
  }

  private void settle() throws RTIexception {
    Actor.settle(network, all());
  }

  private List<Diarist> all() {
    return List.of(owner, rival, watcher);
  }

  private byte[] ownerHandle() {
    return MomData.federate(((FederateId) owner.handle).id());
  }

  private MessageRetractionHandle event(long tag, long time) throws RTIexception {
    var values = owner.rti.getParameterHandleValueMapFactory().create(1);
    values.put(owner.rti.getParameterHandle(owner.event, "Data"), Actor.tag(-tag));
    return owner.rti.sendInteraction(owner.event, values, Actor.tag(tag), owner.time(time)).handle;
  }

  private AttributeHandleValueMap values() throws RTIexception {
    AttributeHandleValueMap values = owner.rti.getAttributeHandleValueMapFactory().create(2);
    for (AttributeHandle attribute : owner.attributes) {
      values.put(attribute, Actor.tag(values.size()));
    }
    return values;
  }

  private AttributeHandleSet both() {
    return owner.setOf(owner.attributes);
  }

  private AttributeHandleSet only(int index) {
    return owner.setOf(List.of(owner.attributes.get(index)));
  }

  private AttributeSetRegionSetPairList pairs(Diarist member, RegionHandle region)
      throws RTIexception {
    var pairs = member.rti.getAttributeSetRegionSetPairListFactory().create(1);
    pairs.add(new AttributeRegionAssociation(both(), regions(region)));
    return pairs;
  }

  private static RegionHandle region(Diarist member, long lower, long upper) throws RTIexception {
    DimensionSet dimensions = new DimensionSet();
    dimensions.add(member.dimensions.get(0));
    RegionHandle region = member.rti.createRegion(dimensions);
    move(member, region, lower, upper);
    return region;
  }

  private static void move(Diarist member, RegionHandle region, long lower, long upper)
      throws RTIexception {
    member.rti.setRangeBounds(region, member.dimensions.get(0), new RangeBounds(lower, upper));
    member.rti.commitRegionModifications(regions(region));
  }

  private static RegionHandleSet regions(RegionHandle region) {
    RegionHandleSet regions = new RegionSet();
    regions.add(region);
    return regions;
  }
}
