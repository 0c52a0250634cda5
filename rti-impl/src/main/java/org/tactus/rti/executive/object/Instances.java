package org.tactus.rti.executive.object;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.agrona.collections.Int2ObjectHashMap;
import org.agrona.collections.Long2ObjectHashMap;
import org.jspecify.annotations.Nullable;
import org.tactus.fom.model.Dimension;
import org.tactus.fom.model.ObjectClass;
import org.tactus.rti.executive.federation.Federation;
import org.tactus.rti.executive.federation.Member;
import org.tactus.rti.interest.Box;
import org.tactus.rti.interest.RegionIndex;
import org.tactus.rti.interest.UpdateRegions;
import org.tactus.rti.jit.NotInlined;
import org.tactus.rti.wire.ObjectMessages.Discovery;

/** The instances of a federation, by number, name and class, with their update regions. */
public final class Instances {
  private final Federation federation;
  private final Long2ObjectHashMap<Instance> byId = new Long2ObjectHashMap<>();
  private final Map<String, Instance> byName = new HashMap<>();
  private final Int2ObjectHashMap<Roll> byClass = new Int2ObjectHashMap<>();
  private final UpdateRegions<Knower> regions = new UpdateRegions<>();
  private final RegionIndex committed = new RegionIndex();
  private final List<Consumer<Instance>> removalListeners = new ArrayList<>();

  public Instances(Federation federation) {
    this.federation = federation;
  }

  public void onRemoval(Consumer<Instance> listener) {
    removalListeners.add(listener);
  }

  public int count() {
    return byId.size();
  }

  /** Null is no fault: a call may cross the instance's deletion on the link. */
  @NotInlined
  public @Nullable Instance get(long id) {
    return byId.get(id);
  }

  /** The member's view of an instance, or null if it or the instance is gone. */
  public @Nullable Knower knower(long id, Member member) {
    Instance instance = byId.get(id);
    return instance == null ? null : instance.knower(member);
  }

  public @Nullable Instance named(String name) {
    return byName.get(name);
  }

  /** The instances of a class and its subclasses, each class's in the order of registration. */
  public List<Instance> under(int objectClass) {
    List<Instance> found = new ArrayList<>();
    for (ObjectClass each : federation.family(objectClass)) {
      found.addAll(registeredAt(each.id()));
    }
    return found;
  }

  /** The instances of exactly one class. The caller must not change or keep them. */
  public Collection<Instance> registeredAt(int objectClass) {
    Roll roll = byClass.get(objectClass);
    return roll == null ? List.of() : roll;
  }

  public List<Instance> all() {
    return under(federation.model().objectClasses().get(0).id());
  }

  /** Every member's committed regions, whatever they are used for. The DDM part keeps it. */
  public RegionIndex committed() {
    return committed;
  }

  public UpdateRegions<Knower> regions() {
    return regions;
  }

  /** The regions with which an attribute's owner would send it; none for the default region. */
  public List<Box> sentRegions(Instance instance, int position) {
    Member owner = instance.owner(position);
    Knower knower = owner == null || regions.isEmpty() ? null : instance.knower(owner);
    if (knower == null) {
      return List.of();
    }
    List<Dimension> available = knower.knownClass().attributes().get(position).dimensions();
    return knower.member().subscriptions().realize(regions.of(knower, position), available);
  }

  /** Moves an attribute, and erases what its old owner had set for it. */
  public void setOwner(Instance instance, int position, @Nullable Member owner) {
    Member old = instance.owner(position);
    Knower knower = old == null ? null : instance.knower(old);
    if (knower != null) {
      regions.clear(knower, position);
      if (!knower.transportations.isEmpty()) {
        knower.transportations.remove(position);
      }
    }
    if (instance.turnedOn != null) {
      instance.turnedOn[position] = null;
    }
    instance.setOwner(position, owner);
  }

  @NotInlined
  Instance add(Discovery registration) {
    ObjectClass type = federation.objectClass(registration.objectClass());
    Instance instance =
        new Instance(registration.instance(), type, registration.registrant(), registration.name());
    byId.put(instance.id(), instance);
    if (!registration.name().isEmpty()) {
      byName.put(registration.name(), instance);
    }
    Roll ofClass = byClass.get(type.id());
    if (ofClass == null) {
      ofClass = new Roll();
      byClass.put(type.id(), ofClass);
    }
    ofClass.append(instance);
    return instance;
  }

  /** 6.1.6: an instance that nobody knows any more is gone for good. */
  void forget(Knower knower) {
    regions.clear(knower);
    knower.instance().removeKnower(knower);
    if (knower.instance().knowers.length == 0) {
      remove(knower.instance());
    }
  }

  void remove(Instance instance) {
    if (byId.remove(instance.id()) != null) {
      byName.remove(instance.givenName(), instance);
      byClass.get(instance.registeredClass().id()).strike(instance);
      instance.knowers().forEach(regions::clear);
      removalListeners.forEach(listener -> listener.accept(instance));
    }
  }
}
