package org.tactus.rti.federate.object;

import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.agrona.collections.Long2ObjectHashMap;
import org.jspecify.annotations.Nullable;
import org.tactus.fom.model.ObjectClass;
import org.tactus.rti.clock.TimeType;
import org.tactus.rti.federate.session.Self;
import org.tactus.rti.federate.time.Stamps;
import org.tactus.rti.federate.time.Timeline;
import org.tactus.rti.handle.InstanceId;
import org.tactus.rti.interest.UpdateRegions;
import org.tactus.rti.jit.NotInlined;
import org.tactus.rti.wire.Ids;
import org.tactus.rti.wire.ObjectMessages.Discovery;
import org.tactus.rti.wire.TimeMessages.Retraction;

/** The instances that a federate knows, by handle and by name, with its update regions for them. */
public final class KnownInstances {
  private final Self self;
  private final Timeline timeline;
  private final Long2ObjectHashMap<KnownInstance> byId = new Long2ObjectHashMap<>();
  private final Map<String, KnownInstance> byName = new HashMap<>();
  private final UpdateRegions<KnownInstance> regions = new UpdateRegions<>();
  private final Set<KnownInstance> doomed = new LinkedHashSet<>();
  private long forgotten;

  public KnownInstances(Self self, Timeline timeline, Stamps stamps) {
    this.self = self;
    this.timeline = timeline;
    timeline.onMove(this::expire);
    stamps.onRetraction(this::retracted);
  }

  public @Nullable KnownInstance get(long id) {
    return byId.get(id);
  }

  public KnownInstance require(@Nullable ObjectInstanceHandle handle)
      throws ObjectInstanceNotKnown {
    KnownInstance instance = handle instanceof InstanceId id ? byId.get(id.id()) : null;
    if (instance == null) {
      throw new ObjectInstanceNotKnown("This federate knows no instance " + handle);
    }
    return instance;
  }

  public @Nullable KnownInstance named(String name) {
    KnownInstance generated = byId.get(Ids.instanceOf(name));
    return generated != null && generated.givenName().isEmpty() ? generated : byName.get(name);
  }

  /** Every known instance. The caller must not add or forget one meanwhile. */
  public Collection<KnownInstance> all() {
    return byId.values();
  }

  public UpdateRegions<KnownInstance> regions() {
    return regions;
  }

  /** Ends the federate's ownership of those attributes that it owns. */
  public void disown(KnownInstance instance, BitSet positions) {
    BitSet owned = instance.with(Mark.OWNED, positions);
    instance.disown(owned);
    owned.stream().forEach(position -> regions.clear(instance, position));
  }

  @NotInlined
  KnownInstance add(Discovery discovery) {
    ObjectClass type = Objects.requireNonNull(self.model().objectClass(discovery.objectClass()));
    KnownInstance instance = new KnownInstance(discovery, type);
    byId.put(instance.id(), instance);
    if (!discovery.name().isEmpty()) {
      byName.put(discovery.name(), instance);
    }
    return instance;
  }

  /** How many instances it has forgotten, each of which it may discover again at another class. */
  long forgotten() {
    return forgotten;
  }

  void forget(KnownInstance instance) {
    forgotten++;
    byId.remove(instance.id());
    byName.remove(instance.givenName(), instance);
    regions.clear(instance);
    doomed.remove(instance);
  }

  /** 6.14 and 6.15: keeps a deleted instance known until the federate reaches its deletion. */
  void doom(KnownInstance instance, KnownInstance.Doom doom) {
    instance.doom = doom;
    doomed.add(instance);
  }

  void revive(KnownInstance instance) {
    instance.doom = null;
    doomed.remove(instance);
  }

  public List<KnownInstance.State> save() {
    return byId.values().stream().map(instance -> instance.save(regions.list(instance))).toList();
  }

  public void restore(List<KnownInstance.State> saved) {
    for (KnownInstance.State state : saved) {
      KnownInstance instance = add(state.discovery());
      instance.restore(state);
      state.associations().forEach(association -> regions.add(instance, association));
      state.doom().ifPresent(doom -> doom(instance, doom));
    }
  }

  private void expire() {
    if (doomed.isEmpty()) {
      return;
    }
    for (KnownInstance instance : List.copyOf(doomed)) {
      KnownInstance.Doom doom = Objects.requireNonNull(instance.doom);
      boolean timed = doom.sequence() == 0 ? timeline.constrained() : timeline.regulating();
      if (!timed || TimeType.compare(timeline.now(), doom.time()) >= 0) {
        forget(instance);
      }
    }
  }

  private void retracted(Retraction retraction) {
    doomed.stream()
        .filter(each -> each.doom != null && each.doom.sequence() == retraction.sequence())
        .findAny()
        .ifPresent(this::revive);
  }
}
