package org.tactus.rti.hla13;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.handle.RegionId;
import org.tactus.rti.handle.RegionSet;

/**
 * What the federate has last asked for. 1.3 services replace where 2010 ones add, and complain
 * where those do nothing, so the adapter must remember this much. It is part of a save.
 */
final class Ledger {
  /** The region of an entry that has none. Tokens start at 1. */
  static final int NO_REGION = 0;

  /** The members of an entry about an interaction class, which is declared whole. */
  static final Set<Integer> WHOLE = Set.of(0);

  private static final int VERSION = 1;

  /** Saves hold these by position: add new ones last. */
  enum Kind {
    /** Attributes by object class. */
    PUBLISHED_ATTRIBUTES,
    /** Attributes by object class and region. */
    SUBSCRIBED_ATTRIBUTES,
    PUBLISHED_INTERACTION,
    /** By interaction class and region. */
    SUBSCRIBED_INTERACTION,
    /** Attributes by instance and region. */
    ASSOCIATED,
    /** Attributes by instance. */
    ASKED_TO_RELEASE,
    /** Attributes by instance. */
    ACQUIRING
  }

  /**
   * A 1.3 region: a 2010 region for each extent, and the bounds as last notified. The RTI has those
   * too, but will not tell them during a restore, which is when a federate asks.
   */
  record Extents(int space, List<RegionId> regions, List<Long> bounds) {
    RegionSet set() {
      RegionSet set = new RegionSet();
      set.addAll(regions);
      return set;
    }
  }

  private record Subject(Kind kind, int handle) {}

  private final Map<Subject, Map<Integer, Set<Integer>>> entries = new LinkedHashMap<>();
  private final Map<Integer, Extents> regions = new TreeMap<>();
  private int lastToken;

  synchronized Set<Integer> get(Kind kind, int subject, int region) {
    return entries
        .getOrDefault(new Subject(kind, subject), Map.of())
        .getOrDefault(region, Set.of());
  }

  synchronized Map<Integer, Set<Integer>> byRegion(Kind kind, int subject) {
    return new TreeMap<>(entries.getOrDefault(new Subject(kind, subject), Map.of()));
  }

  synchronized List<Integer> subjects(Kind kind) {
    return entries.keySet().stream()
        .filter(subject -> subject.kind() == kind)
        .map(Subject::handle)
        .toList();
  }

  /** Replaces an entry, and returns the members that it had. */
  synchronized Set<Integer> put(Kind kind, int subject, int region, Set<Integer> members) {
    Set<Integer> old = get(kind, subject, region);
    Map<Integer, Set<Integer>> byRegion =
        entries.computeIfAbsent(new Subject(kind, subject), key -> new TreeMap<>());
    byRegion.compute(region, (key, value) -> members.isEmpty() ? null : Set.copyOf(members));
    if (byRegion.isEmpty()) {
      entries.remove(new Subject(kind, subject));
    }
    return old;
  }

  synchronized void add(Kind kind, int subject, int region, Set<Integer> members) {
    Set<Integer> all = new HashSet<>(get(kind, subject, region));
    all.addAll(members);
    put(kind, subject, region, all);
  }

  synchronized void remove(Kind kind, int subject, int region, Set<Integer> members) {
    put(kind, subject, region, Conversions.without(get(kind, subject, region), members));
  }

  synchronized void forgetInstance(int instance) {
    for (Kind kind : List.of(Kind.ASSOCIATED, Kind.ASKED_TO_RELEASE, Kind.ACQUIRING)) {
      entries.remove(new Subject(kind, instance));
    }
  }

  /** Returns the new region's token. */
  synchronized int addRegion(Extents extents) {
    regions.put(++lastToken, extents);
    return lastToken;
  }

  synchronized void setBounds(int token, List<Long> bounds) {
    regions.computeIfPresent(token, (key, old) -> new Extents(old.space(), old.regions(), bounds));
  }

  synchronized @Nullable Extents region(int token) {
    return regions.get(token);
  }

  synchronized void removeRegion(int token) {
    regions.remove(token);
  }

  synchronized void clear() {
    entries.clear();
    regions.clear();
    lastToken = 0;
  }

  @SuppressWarnings("EnumOrdinal") // The order of Kind is part of the format.
  synchronized byte[] encode() {
    List<Long> words =
        new ArrayList<>(List.of((long) VERSION, (long) lastToken, (long) regions.size()));
    regions.forEach(
        (token, extents) -> {
          Collections.addAll(
              words, (long) token, (long) extents.space(), (long) extents.regions().size());
          extents.regions().forEach(region -> words.add(region.id()));
          words.add((long) extents.bounds().size());
          words.addAll(extents.bounds());
        });
    entries.forEach(
        (subject, byRegion) ->
            byRegion.forEach(
                (region, members) -> {
                  Collections.addAll(
                      words,
                      (long) subject.kind().ordinal(),
                      (long) subject.handle(),
                      (long) region,
                      (long) members.size());
                  members.stream().sorted().forEach(member -> words.add((long) member));
                }));
    ByteBuffer bytes = ByteBuffer.allocate(words.size() * Long.BYTES);
    words.forEach(bytes::putLong);
    return bytes.array();
  }

  /** Replaces everything with what {@link #encode} wrote, or changes nothing. */
  synchronized void decode(byte[] bytes) throws IOException {
    Ledger saved = new Ledger();
    try {
      saved.read(ByteBuffer.wrap(bytes));
    } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
      throw new IOException("The HLA 1.3 part of the save is damaged", e);
    }
    clear();
    entries.putAll(saved.entries);
    regions.putAll(saved.regions);
    lastToken = saved.lastToken;
  }

  private synchronized void read(ByteBuffer in) throws IOException {
    long version = in.getLong();
    if (version != VERSION) {
      throw new IOException(
          "The HLA 1.3 part of the save has version " + version + "; this Tactus reads " + VERSION);
    }
    lastToken = (int) in.getLong();
    for (long left = in.getLong(); left > 0; left--) {
      regions.put(
          (int) in.getLong(),
          new Extents(
              (int) in.getLong(), counted(in).stream().map(RegionId::new).toList(), counted(in)));
    }
    while (in.hasRemaining()) {
      put(
          Kind.values()[(int) in.getLong()],
          (int) in.getLong(),
          (int) in.getLong(),
          counted(in).stream().map(Long::intValue).collect(Collectors.toSet()));
    }
  }

  private static List<Long> counted(ByteBuffer in) {
    List<Long> words = new ArrayList<>();
    for (long left = in.getLong(); left > 0; left--) {
      words.add(in.getLong());
    }
    return words;
  }
}
