package org.tactus.fom.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tactus.fom.omt.ClassEntry;
import org.tactus.fom.omt.ClassKind;
import org.tactus.fom.omt.DataType;
import org.tactus.fom.omt.Delivery;
import org.tactus.fom.omt.DimensionEntry;
import org.tactus.fom.omt.Limits;
import org.tactus.fom.omt.MemberEntry;
import org.tactus.fom.omt.RateEntry;
import org.tactus.fom.omt.Tables;
import org.tactus.fom.omt.TransportationEntry;

/** The FDD of a federation: its MIM and FOM modules, merged and numbered. */
public final class ObjectModel {
  private final Tables tables;
  private final FomModule mim;
  private final List<FomModule> modules;
  private final Catalog<ObjectClass> objectClasses = new Catalog<>();
  private final Catalog<InteractionClass> interactionClasses = new Catalog<>();
  private final Catalog<Attribute> attributes = new Catalog<>();
  private final Catalog<Parameter> parameters = new Catalog<>();
  private final Catalog<Dimension> dimensions = new Catalog<>();
  private final Catalog<Transportation> transportations = new Catalog<>();
  private final Map<String, Double> updateRates = new TreeMap<>();
  private final Map<String, DataType> dataTypes = new HashMap<>();
  private final Switches switches;
  private volatile @Nullable String fingerprint;

  /**
   * Numbers merged tables in their order.
   *
   * @param modules the modules that added something to the tables
   * @throws IllegalArgumentException if a name is defined twice or not at all, or past a limit
   */
  public ObjectModel(Tables tables, FomModule mim, List<FomModule> modules) {
    this.tables = tables;
    this.mim = mim;
    this.modules = List.copyOf(modules);
    for (TransportationEntry entry : tables.transportations()) {
      transportations.add(
          entry.name(),
          new Transportation(transportations.nextId(), entry.name(), entry.isReliable()));
    }
    for (DimensionEntry entry : tables.dimensions()) {
      dimensions.add(
          entry.name(),
          new Dimension(
              dimensions.nextId(),
              entry.name(),
              entry.upperBound(),
              entry.defaultLower(),
              entry.defaultUpper()));
    }
    for (RateEntry entry : tables.rates()) {
      updateRates.put(entry.name(), entry.hertz());
    }
    for (DataType type : tables.dataTypes()) {
      dataTypes.put(type.name(), type);
    }
    switches = new Switches(tables.switches());
    for (ClassKind kind : ClassKind.values()) {
      checkSize(kind, tables.classes(kind));
    }
    for (ClassEntry entry : tables.objectClasses()) {
      addObjectClass(entry);
    }
    for (ClassEntry entry : tables.interactionClasses()) {
      addInteractionClass(entry);
    }
  }

  /**
   * Checks a class table against the limits, before inheritance multiplies its members.
   *
   * @throws IllegalArgumentException naming the class at which a limit is passed
   */
  private static void checkSize(ClassKind kind, Collection<ClassEntry> classes) {
    Map<String, Integer> widths = new HashMap<>();
    long total = 0;
    for (ClassEntry entry : classes) {
      int width = widths.getOrDefault(entry.parent(), 0) + entry.members().size();
      widths.put(entry.name(), width);
      total += width;
      if (total > Limits.MEMBERS || widths.size() > Limits.CLASSES) {
        throw new IllegalArgumentException(
            entry.origin()
                + ": "
                + kind.noun()
                + " "
                + entry.name()
                + " takes the model past its limit of "
                + Limits.CLASSES
                + " classes with "
                + Limits.MEMBERS
                + " "
                + kind.memberNoun()
                + "s, inherited ones included");
      }
    }
  }

  private void addObjectClass(ClassEntry entry) {
    ObjectClass parent = entry.parent().isEmpty() ? null : objectClasses.require(entry.parent());
    int index = parent == null ? 0 : parent.attributes().size();
    List<Attribute> own = new ArrayList<>();
    for (MemberEntry member : entry.members()) {
      Delivery delivery = member.delivery();
      own.add(
          attributes.add(
              new Attribute(
                  attributes.nextId(),
                  index++,
                  member.name(),
                  member.dataType(),
                  delivery.isTimestampOrder(),
                  transportationOf(delivery),
                  dimensionsOf(delivery))));
    }
    enter(objectClasses, new ObjectClass(objectClasses.nextId(), entry.name(), parent, own));
  }

  private void addInteractionClass(ClassEntry entry) {
    InteractionClass parent =
        entry.parent().isEmpty() ? null : interactionClasses.require(entry.parent());
    int index = parent == null ? 0 : parent.parameters().size();
    List<Parameter> own = new ArrayList<>();
    for (MemberEntry member : entry.members()) {
      own.add(
          parameters.add(
              new Parameter(parameters.nextId(), index++, member.name(), member.dataType())));
    }
    Delivery delivery = entry.delivery();
    enter(
        interactionClasses,
        new InteractionClass(
            interactionClasses.nextId(),
            entry.name(),
            parent,
            own,
            delivery.isTimestampOrder(),
            transportationOf(delivery),
            dimensionsOf(delivery)));
  }

  private static <C extends ModelClass<C, M>, M extends Member> void enter(
      Catalog<C> catalog, C type) {
    catalog.add(type.name(), type);
    C parent = type.parent();
    if (parent != null) {
      parent.adopt(type);
    }
  }

  private Transportation transportationOf(Delivery delivery) {
    return transportations.require(delivery.transportationOrDefault());
  }

  private List<Dimension> dimensionsOf(Delivery delivery) {
    List<Dimension> found = new ArrayList<>();
    for (String name : delivery.dimensions()) {
      found.add(dimensions.require(name));
    }
    return List.copyOf(found);
  }

  /** Returns the object classes; element i has id i + 1, and a parent precedes its children. */
  public List<ObjectClass> objectClasses() {
    return objectClasses.all();
  }

  /**
   * Returns the interaction classes; element i has id i + 1, and a parent precedes its children.
   */
  public List<InteractionClass> interactionClasses() {
    return interactionClasses.all();
  }

  /** Returns the dimensions; element i has id i + 1. */
  public List<Dimension> dimensions() {
    return dimensions.all();
  }

  /** Returns the transportation types; element i has id i + 1. */
  public List<Transportation> transportations() {
    return transportations.all();
  }

  public @Nullable ObjectClass objectClass(int id) {
    return objectClasses.get(id);
  }

  /** Returns the class at a dotted path, in which the root is optional (10.1.1). */
  public @Nullable ObjectClass objectClass(String path) {
    return find(objectClasses, ClassKind.OBJECT, path);
  }

  public @Nullable InteractionClass interactionClass(int id) {
    return interactionClasses.get(id);
  }

  /** Returns the class at a dotted path, in which the root is optional (10.1.1). */
  public @Nullable InteractionClass interactionClass(String path) {
    return find(interactionClasses, ClassKind.INTERACTION, path);
  }

  private static <C> @Nullable C find(Catalog<C> catalog, ClassKind kind, String path) {
    C type = catalog.get(path);
    return type != null ? type : catalog.get(kind.root() + "." + path);
  }

  public @Nullable Attribute attribute(int id) {
    return attributes.get(id);
  }

  public @Nullable Parameter parameter(int id) {
    return parameters.get(id);
  }

  public @Nullable Dimension dimension(int id) {
    return dimensions.get(id);
  }

  public @Nullable Dimension dimension(String name) {
    return dimensions.get(name);
  }

  public @Nullable Transportation transportation(int id) {
    return transportations.get(id);
  }

  public @Nullable Transportation transportation(String name) {
    return transportations.get(name);
  }

  /** Returns a named update rate in hertz. */
  public @Nullable Double updateRate(@Nullable String name) {
    return name == null ? null : updateRates.get(name);
  }

  /** Returns the first definition that a module gave of a datatype. */
  public @Nullable DataType dataType(String name) {
    return dataTypes.get(name);
  }

  public Switches switches() {
    return switches;
  }

  /** Returns the merged tables that this model numbers. */
  public Tables tables() {
    return tables;
  }

  /**
   * Returns the modules that added a class, dimension, transportation type or update rate, in the
   * order of loading (4.1.4.2).
   */
  public List<FomModule> modules() {
    return modules;
  }

  /** Returns the designators of {@link #modules()}, in the same order. */
  public List<String> moduleDesignators() {
    return modules.stream().map(FomModule::designator).toList();
  }

  public FomModule mim() {
    return mim;
  }

  public String mimDesignator() {
    return mim.designator();
  }

  /** Returns a digest that is equal for equal FDDs with equal ids, wherever their files were. */
  public String fingerprint() {
    String digest = fingerprint;
    if (digest == null) {
      digest = Fingerprint.of(this);
      fingerprint = digest;
    }
    return digest;
  }

  Map<String, Double> updateRates() {
    return updateRates;
  }
}
