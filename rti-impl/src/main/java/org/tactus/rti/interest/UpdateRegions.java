package org.tactus.rti.interest;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Which regions are associated with which attributes for updates, and the other way round.
 *
 * @param <H> what holds associations: one federate's view of one instance
 */
public final class UpdateRegions<H> {
  private final Map<H, Map<Integer, Set<Long>>> byHolder = new HashMap<>();
  private final Map<Long, Set<H>> byRegion = new HashMap<>();

  /** The regions of one attribute; none if it has the default region. */
  public Set<Long> of(H holder, int position) {
    return byHolder.isEmpty()
        ? Set.of()
        : byHolder.getOrDefault(holder, Map.of()).getOrDefault(position, Set.of());
  }

  public boolean isEmpty() {
    return byHolder.isEmpty();
  }

  public Set<H> holders(long region) {
    return byRegion.getOrDefault(region, Set.of());
  }

  public void add(H holder, Association association) {
    if (association.regions().isEmpty() || association.positions().isEmpty()) {
      return;
    }
    Map<Integer, Set<Long>> held = byHolder.computeIfAbsent(holder, key -> new TreeMap<>());
    for (int position : association.positions().stream().toArray()) {
      held.computeIfAbsent(position, key -> new LinkedHashSet<>(4)).addAll(association.regions());
    }
    for (long region : association.regions()) {
      byRegion.computeIfAbsent(region, key -> new LinkedHashSet<>(4)).add(holder);
    }
  }

  public void remove(H holder, Association association) {
    Map<Integer, Set<Long>> held = byHolder.get(holder);
    if (held == null) {
      return;
    }
    for (int position : association.positions().stream().toArray()) {
      Set<Long> regions = held.get(position);
      if (regions != null) {
        association.regions().forEach(regions::remove);
      }
    }
    held.values().removeIf(Set::isEmpty);
    for (long region : association.regions()) {
      Set<H> holders = byRegion.get(region);
      if (holders != null && held.values().stream().noneMatch(left -> left.contains(region))) {
        holders.remove(holder);
        if (holders.isEmpty()) {
          byRegion.remove(region);
        }
      }
    }
    if (held.isEmpty()) {
      byHolder.remove(holder);
    }
  }

  /** Gives one attribute the default region again. */
  public void clear(H holder, int position) {
    Set<Long> regions = of(holder, position);
    if (!regions.isEmpty()) {
      remove(holder, association(position, regions));
    }
  }

  public void clear(H holder) {
    list(holder).forEach(association -> remove(holder, association));
  }

  public List<Association> list(H holder) {
    Map<Integer, Set<Long>> held = byHolder.isEmpty() ? null : byHolder.get(holder);
    if (held == null) {
      return List.of();
    }
    return held.entrySet().stream()
        .map(each -> association(each.getKey(), each.getValue()))
        .toList();
  }

  private static Association association(int position, Set<Long> regions) {
    BitSet one = new BitSet();
    one.set(position);
    return new Association(one, List.copyOf(regions));
  }
}
