package org.tactus.fom.merge;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.tactus.fom.omt.Entry;

/** A table whose rows stand alone, and whose repeats must agree with the first (4.1.4.1). */
final class FlatTable<E extends Entry> {
  private final String noun;
  private final Function<E, String> meaning;
  private final Findings findings;
  private final Map<String, E> settled = new LinkedHashMap<>();
  private final Map<String, E> added = new TreeMap<>();

  /** Starts from the rows of a model. Two rows agree if their meanings read the same. */
  FlatTable(String noun, List<E> base, Function<E, String> meaning, Findings findings) {
    this.noun = noun;
    this.meaning = meaning;
    this.findings = findings;
    for (E entry : base) {
      settled.put(entry.name(), entry);
    }
  }

  boolean has(String name) {
    return settled.containsKey(name) || added.containsKey(name);
  }

  /** Adds or compares a row, and returns whether it was new. */
  boolean add(E entry) {
    E first = settled.getOrDefault(entry.name(), added.get(entry.name()));
    if (first == null) {
      added.put(entry.name(), entry);
      return true;
    }
    String here = meaning.apply(entry);
    String there = meaning.apply(first);
    if (!here.equals(there)) {
      findings.disagree(noun + " " + entry.name(), entry, here, first, there);
    }
    return false;
  }

  /** Returns the old rows, then the new ones by name, so that ids do not depend on module order. */
  List<E> rows() {
    List<E> rows = new ArrayList<>(settled.values());
    rows.addAll(added.values());
    return rows;
  }
}
