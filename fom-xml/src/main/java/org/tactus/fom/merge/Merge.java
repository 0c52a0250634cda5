package org.tactus.fom.merge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.tactus.fom.model.FomModule;
import org.tactus.fom.omt.ClassEntry;
import org.tactus.fom.omt.ClassKind;
import org.tactus.fom.omt.Delivery;
import org.tactus.fom.omt.DimensionEntry;
import org.tactus.fom.omt.Entry;
import org.tactus.fom.omt.MemberEntry;
import org.tactus.fom.omt.Origin;
import org.tactus.fom.omt.RateEntry;
import org.tactus.fom.omt.SwitchEntry;
import org.tactus.fom.omt.Tables;
import org.tactus.fom.omt.TransportationEntry;

/** One call's worth of modules, merged into a copy of a model's tables. */
final class Merge {
  private final Findings findings = new Findings();
  private final FlatTable<DimensionEntry> dimensions;
  private final FlatTable<TransportationEntry> transportations;
  private final FlatTable<RateEntry> rates;
  private final FlatTable<SwitchEntry> switches;
  private final Map<String, SwitchEntry> impliedSwitches = new HashMap<>();
  private final DataTypeTable dataTypes;
  private final ClassTree objectClasses;
  private final ClassTree interactionClasses;
  private final Set<String> unknownTransportations = new HashSet<>();

  Merge(Tables base, boolean creating) {
    dimensions =
        new FlatTable<>(
            "dimension",
            base.dimensions(),
            row -> "bounded by " + row.upperBound() + " with default " + row.defaultRange(),
            findings);
    transportations =
        new FlatTable<>(
            "transportation",
            base.transportations(),
            row -> row.isReliable() ? "reliable" : "not reliable",
            findings);
    rates = new FlatTable<>("update rate", base.rates(), row -> row.hertz() + " Hz", findings);
    switches = new FlatTable<>("switch", List.of(), SwitchEntry::value, findings);
    base.switches().forEach(this::addSwitch);
    dataTypes = new DataTypeTable(base.dataTypes(), findings.tolerated());
    objectClasses = new ClassTree(ClassKind.OBJECT, base, creating, findings);
    interactionClasses = new ClassTree(ClassKind.INTERACTION, base, creating, findings);
  }

  Findings findings() {
    return findings;
  }

  /** Returns the merged tables, which are of use only if there are no conflicts. */
  Tables of(List<FomModule> modules) {
    // A class may use a dimension, transportation type or datatype of a later module.
    for (FomModule module : modules) {
      addFlatTables(module.tables());
      dataTypes.add(module);
    }
    for (FomModule module : modules) {
      for (ClassEntry entry : module.tables().objectClasses()) {
        objectClasses.add(resolve(entry));
      }
      for (ClassEntry entry : module.tables().interactionClasses()) {
        interactionClasses.add(resolve(entry));
      }
      dataTypes.findUndefined(module);
    }
    return new Tables(
        objectClasses.finish(),
        interactionClasses.finish(),
        dimensions.rows(),
        transportations.rows(),
        rates.rows(),
        switchRows(),
        dataTypes.rows());
  }

  private void addFlatTables(Tables tables) {
    for (DimensionEntry entry : tables.dimensions()) {
      contribute(dimensions, entry);
    }
    for (TransportationEntry entry : tables.transportations()) {
      if (entry.reliable() != null || !transportations.has(entry.name())) {
        contribute(transportations, entry);
      }
    }
    for (RateEntry entry : tables.rates()) {
      contribute(rates, entry);
    }
    tables.switches().forEach(this::addSwitch);
  }

  private void addSwitch(SwitchEntry entry) {
    if (entry.implied()) {
      impliedSwitches.putIfAbsent(entry.name(), entry);
    } else {
      switches.add(entry);
    }
  }

  private List<SwitchEntry> switchRows() {
    Map<String, SwitchEntry> rows = new TreeMap<>(impliedSwitches);
    for (SwitchEntry entry : switches.rows()) {
      rows.put(entry.name(), entry);
    }
    return List.copyOf(rows.values());
  }

  private <E extends Entry> void contribute(FlatTable<E> table, E entry) {
    if (table.add(entry)) {
      findings.added(entry);
    }
  }

  private ClassEntry resolve(ClassEntry entry) {
    List<MemberEntry> members = new ArrayList<>();
    for (MemberEntry member : entry.members()) {
      members.add(member.with(resolve(member.delivery(), member.origin())));
    }
    return entry.with(resolve(entry.delivery(), entry.origin()), members);
  }

  private Delivery resolve(Delivery delivery, Origin origin) {
    for (String name : delivery.dimensions()) {
      if (!dimensions.has(name)) {
        findings
            .tolerated()
            .add(origin, "dimension " + name + " is not defined; it has the largest upper bound");
        contribute(dimensions, DimensionEntry.unbounded(name, origin));
      }
    }
    String name = delivery.transportation();
    if (name == null || transportations.has(name)) {
      return delivery;
    }
    // 6.1.10: a type that the RTI does not support falls back to one that it does.
    if (unknownTransportations.add(name)) {
      findings
          .tolerated()
          .add(origin, "transportation " + name + " is not defined; HLAreliable is used");
    }
    return new Delivery(Delivery.RELIABLE, delivery.timestampOrder(), delivery.dimensions());
  }
}
