package org.tactus.rti.executive.mom;

import hla.rti1516e.SaveStatus;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.tactus.fom.model.ObjectClass;
import org.tactus.fom.model.Switch;
import org.tactus.rti.executive.federation.Federation;
import org.tactus.rti.executive.federation.Member;
import org.tactus.rti.executive.object.Instance;
import org.tactus.rti.executive.object.ObjectParts;
import org.tactus.rti.executive.time.Timekeeper;
import org.tactus.rti.interest.Box;
import org.tactus.rti.mom.Mim;
import org.tactus.rti.mom.MomData;
import org.tactus.rti.wire.Ids;
import org.tactus.rti.wire.MomMessages.AskValues;
import org.tactus.rti.wire.MomMessages.Datum;
import org.tactus.rti.wire.MomMessages.FederateValues;
import org.tactus.rti.wire.MomMessages.Watch;
import org.tactus.rti.wire.Passel;

/**
 * 11.2: the instance of HLAfederate for each member. Time, queues and counts come from the member's
 * local component; the rest is known here, even of a federate that is stopped.
 */
public final class FederateObjects {
  /** A member whose periodic attributes are pushed. */
  public record Timing(int federate, int periodS) {}

  private record Timer(int periodS, long dueNs) {}

  private static final String PREFIX = "HLAfederate_";
  private static final int ACTIVE = 1;
  private static final int SAVING = 3;
  private static final int RESTORING = 5;

  private static final List<String> WATCHED =
      List.of(
          "HLAtimeConstrained",
          "HLAtimeRegulating",
          "HLAasynchronousDelivery",
          "HLAtimeManagerState");

  private static final List<String> PERIODIC =
      List.of(
          "HLAlogicalTime",
          "HLAlookahead",
          "HLAGALT",
          "HLALITS",
          "HLAROlength",
          "HLATSOlength",
          "HLAreflectionsReceived",
          "HLAupdatesSent",
          "HLAinteractionsReceived",
          "HLAinteractionsSent",
          "HLAobjectInstancesThatCanBeDeleted",
          "HLAobjectInstancesUpdated",
          "HLAobjectInstancesReflected",
          "HLAobjectInstancesDeleted",
          "HLAobjectInstancesRemoved",
          "HLAobjectInstancesRegistered",
          "HLAobjectInstancesDiscovered",
          "HLAtimeGrantedTime",
          "HLAtimeAdvancingTime");

  private final Federation federation;
  private final ObjectParts objects;
  private final Timekeeper timekeeper;
  private final Managed managed;
  private final Outlet outlet;
  private final Set<Member> watched = new HashSet<>();
  private final Map<Member, Timer> timers = new LinkedHashMap<>();

  /** The members whose state was last pushed as saving or restoring. */
  private final Map<Member, Integer> busy = new HashMap<>();

  private long nowNs;
  private boolean restored;

  FederateObjects(
      Federation federation,
      ObjectParts objects,
      Timekeeper timekeeper,
      Managed managed,
      Outlet outlet) {
    this.federation = federation;
    this.objects = objects;
    this.timekeeper = timekeeper;
    this.managed = managed;
    this.outlet = outlet;
    federation.calls().on(FederateValues.class, this::relay);
  }

  static String nameOf(Member member) {
    return PREFIX + member.id();
  }

  void joined(Member member) {
    ObjectClass type = Objects.requireNonNull(federation.model().objectClass(Mim.FEDERATE));
    objects
        .registrations()
        .registerForRti(type, nameOf(member), Mim.predefined(type), List.of(commitRegion(member)));
  }

  void resigned(Member member) {
    objects.deletions().delete(federation.rti(), instanceOf(member));
    long region = Ids.region(Ids.RTI, member.id());
    objects.instances().committed().remove(region, boxOf(member));
    federation.rti().subscriptions().delete(region);
    watched.remove(member);
    timers.remove(member);
    busy.remove(member);
  }

  void provide(Instance instance, BitSet positions) {
    Member member = memberOf(instance);
    List<Datum> values = new ArrayList<>();
    List<String> asked = new ArrayList<>();
    for (String name : instance.namesInScope(positions)) {
      if (isLocal(name)) {
        asked.add(name);
      } else {
        values.add(new Datum(name, value(member, name)));
      }
    }
    outlet.update(instance, values);
    if (!asked.isEmpty()) {
      federation.tell(member, new AskValues(asked, Optional.ofNullable(timekeeper.galt(member))));
    }
  }

  /** A local component reports changes only while someone has them in scope. */
  void scopeChanged(Instance instance) {
    Member member = memberOf(instance);
    if (isWatched(instance) && watched.add(member)) {
      federation.tell(member, new Watch(true));
    }
  }

  void push(Member member, List<String> names) {
    Instance instance = instanceOf(member);
    provide(instance, Mim.positions(instance.registeredClass(), names));
  }

  /** A period of zero stops the pushes. */
  void setTiming(Member member, int periodS) {
    if (periodS == 0) {
      timers.remove(member);
    } else {
      timers.put(member, new Timer(periodS, nowNs + TimeUnit.SECONDS.toNanos(periodS)));
    }
  }

  void endCycle(long nowNs) {
    this.nowNs = nowNs;
    if (restored) {
      restored = false;
      federation.members().forEach(member -> scopeChanged(instanceOf(member)));
      save().forEach(each -> setTiming(federation.saved(each.federate()), each.periodS()));
    }
    if (!timers.isEmpty()) {
      timers.forEach(this::pushIfDue);
    }
    if (!busy.isEmpty() || managed.saving().inProgress() || managed.restoring().inProgress()) {
      federation.members().forEach(this::pushStateIfChanged);
    }
  }

  List<Timing> save() {
    return timers.entrySet().stream()
        .map(each -> new Timing(each.getKey().id(), each.getValue().periodS()))
        .toList();
  }

  /** Sends nothing; what must be said waits for the first duty cycle of the restored parts. */
  void restore(List<Timing> timings) {
    for (Member member : federation.members()) {
      commitRegion(member);
      busy.put(member, RESTORING);
    }
    timings.forEach(each -> setTiming(federation.saved(each.federate()), each.periodS()));
    restored = true;
  }

  private void pushIfDue(Member member, Timer timer) {
    if (nowNs - timer.dueNs() >= 0) {
      setTiming(member, timer.periodS());
      push(member, PERIODIC);
    }
  }

  private void pushStateIfChanged(Member member) {
    int state = stateOf(member);
    Integer before = state == ACTIVE ? busy.remove(member) : busy.put(member, state);
    if (state != (before == null ? ACTIVE : before)) {
      push(member, List.of("HLAfederateState"));
    }
  }

  private void relay(Member member, FederateValues answer) {
    if (!answer.values().stream().allMatch(each -> isLocal(each.name()))) {
      throw new IllegalArgumentException("a MOM attribute that is not the federate's to give");
    }
    Instance instance = instanceOf(member);
    outlet.update(instance, answer.values());
    if (!answer.asked() && !isWatched(instance)) {
      watched.remove(member);
      federation.tell(member, new Watch(false));
    }
  }

  private byte[] value(Member member, String attribute) {
    Managed.Profile profile = managed.profile(member);
    return switch (attribute) {
      case "HLAfederateHandle" -> MomData.federate(member.id());
      case "HLAfederateName" -> MomData.text(member.name());
      case "HLAfederateType" -> MomData.text(member.type());
      case "HLAfederateHost" -> MomData.text(profile.host());
      case "HLARTIversion" -> MomData.text(FederationObject.RTI_VERSION);
      case "HLAFOMmoduleDesignatorList" ->
          MomData.list(profile.modules(), each -> MomData.text(each.designator()));
      case "HLAfederateState" -> MomData.number(stateOf(member));
      case "HLAconveyRegionDesignatorSets" ->
          MomData.flag(member.isOn(Switch.CONVEY_REGION_DESIGNATOR_SETS));
      case "HLAconveyProducingFederate" ->
          MomData.flag(member.isOn(Switch.CONVEY_PRODUCING_FEDERATE));
      case "HLAprivilegeToDeleteObject" -> Passel.NO_BYTES;
      default -> throw new IllegalArgumentException("the RTI does not own " + attribute);
    };
  }

  private int stateOf(Member member) {
    if (managed.restoring().inProgress()) {
      return RESTORING;
    }
    return managed.saving().status(member) == SaveStatus.NO_SAVE_IN_PROGRESS ? ACTIVE : SAVING;
  }

  private long commitRegion(Member member) {
    long region = Ids.region(Ids.RTI, member.id());
    federation.rti().subscriptions().commit(region, boxOf(member));
    objects.instances().committed().add(region, boxOf(member));
    return region;
  }

  private Box boxOf(Member member) {
    return new Box(List.of(outlet.rangeOf(member)));
  }

  private Instance instanceOf(Member member) {
    return Objects.requireNonNull(objects.instances().named(nameOf(member)));
  }

  private Member memberOf(Instance instance) {
    return federation.saved(Integer.parseInt(instance.name().substring(PREFIX.length())));
  }

  private static boolean isWatched(Instance instance) {
    return !instance.namesInScope(Mim.positions(instance.registeredClass(), WATCHED)).isEmpty();
  }

  private static boolean isLocal(String attribute) {
    return WATCHED.contains(attribute) || PERIODIC.contains(attribute);
  }
}
