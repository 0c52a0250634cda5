package org.tactus.rti.interest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.agrona.collections.Long2ObjectHashMap;
import org.agrona.collections.Object2ObjectHashMap;

/**
 * Which regions are associated with which attributes for updates, and the other way round. Most of
 * its sets have one member, and are then a single small object, since with many regions each step
 * through memory is a cache miss.
 *
 * @param <H> what holds associations: one federate's view of one instance
 */
public final class UpdateRegions<H> {
  /** For each holder, the regions at each position. */
  private final Map<H, Set<Long>[]> byHolder = new Object2ObjectHashMap<>();

  private final Long2ObjectHashMap<Set<H>> byRegion = new Long2ObjectHashMap<>();

  /** The regions of one attribute, in ascending order; none if it has the default region. */
  public Set<Long> of(H holder, int position) {
    Set<Long>[] held = byHolder.isEmpty() ? null : byHolder.get(holder);
    return held == null || position >= held.length ? Set.of() : held[position];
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
    Set<Long>[] held = heldUpTo(holder, association.positions().length());
    int[] positions = association.positions().stream().toArray();
    for (Long region : association.regions()) {
      for (int position : positions) {
        held[position] = with(held[position], region, TreeSet::new);
      }
      byRegion.put(region, with(holders(region), holder, LinkedHashSet::new));
    }
  }

  public void remove(H holder, Association association) {
    Set<Long>[] held = byHolder.get(holder);
    if (held == null) {
      return;
    }
    int[] positions = association.positions().stream().filter(at -> at < held.length).toArray();
    for (Long region : association.regions()) {
      for (int position : positions) {
        held[position] = without(held[position], region);
      }
      if (Arrays.stream(held).noneMatch(left -> left.contains(region))) {
        Set<H> others = without(holders(region), holder);
        if (others.isEmpty()) {
          byRegion.remove(region);
        } else {
          byRegion.put(region, others);
        }
      }
    }
    if (Arrays.stream(held).allMatch(Set::isEmpty)) {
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
    Set<Long>[] held = byHolder.isEmpty() ? null : byHolder.get(holder);
    if (held == null) {
      return List.of();
    }
    List<Association> all = new ArrayList<>();
    for (int position = 0; position < held.length; position++) {
      if (!held[position].isEmpty()) {
        all.add(association(position, held[position]));
      }
    }
    return all;
  }

  @SuppressWarnings("unchecked")
  private Set<Long>[] heldUpTo(H holder, int length) {
    Set<Long>[] held = byHolder.getOrDefault(holder, (Set<Long>[]) new Set<?>[0]);
    if (held.length >= length) {
      return held;
    }
    Set<Long>[] longer = Arrays.copyOf(held, length);
    Arrays.fill(longer, held.length, length, Set.of());
    byHolder.put(holder, longer);
    return longer;
  }

  /** Sets of up to one member are replaced, and larger ones changed. */
  private static <T> Set<T> with(Set<T> set, T member, Supplier<Set<T>> large) {
    if (set.isEmpty()) {
      return Set.of(member);
    } else if (set.contains(member)) {
      return set;
    }
    Set<T> grown = set;
    if (set.size() == 1) {
      grown = large.get();
      grown.addAll(set);
    }
    grown.add(member);
    return grown;
  }

  private static <T> Set<T> without(Set<T> set, T member) {
    if (set.size() > 1) {
      set.remove(member);
      return set;
    }
    return set.contains(member) ? Set.of() : set;
  }

  private static Association association(int position, Set<Long> regions) {
    BitSet one = new BitSet();
    one.set(position);
    return new Association(one, List.copyOf(regions));
  }
}
