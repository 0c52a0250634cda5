package org.tactus.rti.interest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import org.agrona.collections.Int2ObjectHashMap;
import org.agrona.collections.Long2LongCounterMap;
import org.agrona.collections.Long2ObjectHashMap;
import org.jspecify.annotations.Nullable;
import org.tactus.fom.model.Attribute;
import org.tactus.fom.model.Dimension;
import org.tactus.fom.model.InteractionClass;
import org.tactus.fom.model.ObjectClass;
import org.tactus.fom.model.ObjectModel;
import org.tactus.rti.jit.NotInlined;

/**
 * One federate's committed regions and its subscriptions. Class keys are as in {@link Selection}.
 */
public final class Subscriptions {
  /** Up to this many regions, a scan is quicker than the index. */
  private static final int FEW_REGIONS = 8;

  private static final Box NO_RANGES = new Box(List.of());

  /** A subscription as a save holds it. */
  public record Entry(Selection selection, Interest interest) {}

  /** A committed region. */
  public record Region(long id, Box box) {}

  /** All of this as a save holds it. */
  public record State(List<Region> regions, List<Entry> entries) {}

  private final Int2ObjectHashMap<Topic[]> classes = new Int2ObjectHashMap<>();
  private final Long2ObjectHashMap<Box> boxes = new Long2ObjectHashMap<>();
  private final Long2LongCounterMap uses = new Long2LongCounterMap(0);
  private final RegionIndex subscribedRegions = new RegionIndex();
  private final BitSet regionDimensions = new BitSet();
  private long changes;

  /** Rises whenever what some message would match may have changed. */
  public long changes() {
    return changes;
  }

  /** Whether anything that was ever subscribed through a region has this dimension. */
  public boolean involves(int dimension) {
    return regionDimensions.get(dimension);
  }

  public @Nullable Box box(long region) {
    return boxes.get(region);
  }

  /** Sets a region's ranges, and returns those that it had. */
  public @Nullable Box commit(long region, Box box) {
    Box old = boxes.put(region, box);
    if (uses(region)) {
      changes++;
      subscribedRegions.remove(region, old);
      subscribedRegions.add(region, box);
    }
    return old;
  }

  /** Forgets a region that no subscription uses. */
  public void delete(long region) {
    boxes.remove(region);
  }

  /** Whether a subscription goes through the region. */
  public boolean uses(long region) {
    return uses.containsKey(region);
  }

  public List<Region> regions() {
    List<Region> regions = new ArrayList<>();
    boxes.forEach((id, box) -> regions.add(new Region(id, box)));
    return regions;
  }

  /** The regions as they are used for one attribute or interaction class. */
  public List<Box> realize(Collection<Long> regions, List<Dimension> available) {
    if (regions.isEmpty()) {
      return List.of();
    }
    List<Box> realized = new ArrayList<>(regions.size());
    for (long region : regions) {
      realized.add(boxes.getOrDefault(region, NO_RANGES).realized(available));
    }
    return realized;
  }

  /**
   * Subscribes or, with a null interest, unsubscribes.
   *
   * @return whether that may matter outside the selection's regions
   * @throws IllegalArgumentException before any change, if the selection names what does not exist
   */
  public boolean set(ObjectModel model, Selection selection, @Nullable Interest interest) {
    List<List<Dimension>> available = dimensionsOf(model, selection.classKey());
    if (selection.positions().length() > available.size()
        || !boxes.keySet().containsAll(selection.regions())) {
      throw new IllegalArgumentException("a subscription names an unknown attribute or region");
    }
    changes++;
    Topic[] topics =
        classes.computeIfAbsent(selection.classKey(), key -> new Topic[available.size()]);
    boolean broad = selection.regions().isEmpty();
    for (int position : selection.positions().stream().toArray()) {
      Topic topic = topics[position];
      if (topic == null) {
        topic = new Topic(available.get(position));
        broad = true;
      }
      Interest before = topic.overall();
      if (selection.regions().isEmpty()) {
        topic.plain = interest;
      } else {
        topic.available.forEach(dimension -> regionDimensions.set(dimension.id()));
      }
      for (long region : selection.regions()) {
        countUse(region, (interest == null ? 0 : 1) - (topic.byRegion.containsKey(region) ? 1 : 0));
        topic.set(region, boxes.get(region), interest);
      }
      broad |= topic.isEmpty() || !Objects.equals(before, topic.overall());
      topics[position] = topic.isEmpty() ? null : topic;
    }
    if (Arrays.stream(topics).allMatch(Objects::isNull)) {
      classes.remove(selection.classKey());
    }
    return broad;
  }

  /** Whether anything is subscribed at exactly this class. */
  public boolean has(int classKey) {
    return classes.containsKey(classKey);
  }

  public boolean has(int classKey, int position) {
    return topic(classKey, position) != null;
  }

  /** Whether the class or one above it is subscribed without regions. */
  public boolean hasPlain(InteractionClass sent) {
    for (InteractionClass type = sent; type != null; type = type.parent()) {
      Topic topic = topic(-type.id(), 0);
      if (topic != null && topic.plain != null) {
        return true;
      }
    }
    return false;
  }

  /** 6.1.1: the class at which an instance of {@code registered} would be discovered. */
  public @Nullable ObjectClass candidate(ObjectClass registered) {
    ObjectClass candidate = registered;
    while (candidate != null && !has(candidate.id())) {
      candidate = candidate.parent();
    }
    return candidate;
  }

  /** 6.13: the class as which an interaction would be received. */
  public @Nullable InteractionClass candidate(InteractionClass sent, List<Box> regions) {
    InteractionClass candidate = sent;
    while (candidate != null && match(-candidate.id(), 0, regions) == null) {
      candidate = candidate.parent();
    }
    return candidate;
  }

  /** The strongest subscription that sent regions meet; no regions are the default region. */
  public @Nullable Interest match(int classKey, int position, List<Box> sent) {
    Topic topic = topic(classKey, position);
    if (topic == null) {
      return null;
    }
    return sent.isEmpty() ? topic.overall() : matchRegions(topic, sent);
  }

  /** The highest subscribed rate in Hz: infinite if unreduced, and 0 if not subscribed. */
  public double rate(int classKey, int position) {
    Topic topic = topic(classKey, position);
    return topic == null ? 0 : topic.rate();
  }

  /** Every subscription, one position and region at a time. */
  public List<Entry> entries() {
    List<Entry> entries = new ArrayList<>();
    for (int key : new TreeSet<>(classes.keySet())) {
      Topic[] topics = classes.get(key);
      for (int position = 0; position < topics.length; position++) {
        Topic topic = topics[position];
        if (topic == null) {
          continue;
        }
        BitSet one = new BitSet();
        one.set(position);
        if (topic.plain != null) {
          entries.add(new Entry(new Selection(key, one, List.of()), topic.plain));
        }
        topic.byRegion.forEach(
            (region, terms) ->
                entries.add(new Entry(new Selection(key, one, List.of(region)), terms)));
      }
    }
    return entries;
  }

  public State save() {
    return new State(regions(), entries());
  }

  public void restore(ObjectModel model, State state) {
    state.regions().forEach(region -> commit(region.id(), region.box()));
    state.entries().forEach(entry -> set(model, entry.selection(), entry.interest()));
  }

  private @Nullable Interest matchRegions(Topic topic, List<Box> sent) {
    Collection<Long> candidates = topic.byRegion.keySet();
    boolean certain = false;
    if (candidates.size() > FEW_REGIONS) {
      List<Long> near = new ArrayList<>();
      certain = topic.isSpannedBy(sent) && topic.available.size() <= RegionIndex.MAX_AXES;
      for (Box box : sent) {
        subscribedRegions.search(box, dimension -> true, !certain, near::add);
      }
      candidates = near;
    }
    Interest best = null;
    for (Long region : candidates) {
      Interest interest = topic.byRegion.get(region);
      if (interest != null
          && (certain
              || boxes.get(region.longValue()).realized(topic.available).overlapsAny(sent))) {
        best = interest.stronger(best);
      }
    }
    // 9.1.4: a plain subscription has the default region, which meets all but empty regions.
    for (int i = 0; topic.plain != null && i < sent.size(); i++) {
      if (!sent.get(i).ranges().isEmpty()) {
        return topic.plain.stronger(best);
      }
    }
    return best;
  }

  @NotInlined
  private @Nullable Topic topic(int classKey, int position) {
    Topic[] topics = classes.get(classKey);
    return topics == null || position >= topics.length ? null : topics[position];
  }

  private void countUse(long region, int change) {
    long before = uses.getAndAdd(region, change);
    if (before == 0 && change > 0) {
      subscribedRegions.add(region, boxes.get(region));
    } else if (before > 0 && before + change == 0) {
      subscribedRegions.remove(region, boxes.get(region));
    }
  }

  private static List<List<Dimension>> dimensionsOf(ObjectModel model, int classKey) {
    ObjectClass objectClass = classKey > 0 ? model.objectClass(classKey) : null;
    if (objectClass != null) {
      return objectClass.attributes().stream().map(Attribute::dimensions).toList();
    }
    InteractionClass interactionClass = classKey < 0 ? model.interactionClass(-classKey) : null;
    if (interactionClass == null) {
      throw new IllegalArgumentException("a subscription names an unknown class");
    }
    return List.of(interactionClass.dimensions());
  }
}
