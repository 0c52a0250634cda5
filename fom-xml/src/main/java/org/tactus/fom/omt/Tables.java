package org.tactus.fom.omt;

import java.util.List;

/** Everything that an RTI takes from an object model. A class comes after its parent. */
public record Tables(
    List<ClassEntry> objectClasses,
    List<ClassEntry> interactionClasses,
    List<DimensionEntry> dimensions,
    List<TransportationEntry> transportations,
    List<RateEntry> rates,
    List<SwitchEntry> switches,
    List<DataType> dataTypes) {

  public static final Tables EMPTY =
      new Tables(List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), List.of());

  public Tables {
    objectClasses = List.copyOf(objectClasses);
    interactionClasses = List.copyOf(interactionClasses);
    dimensions = List.copyOf(dimensions);
    transportations = List.copyOf(transportations);
    rates = List.copyOf(rates);
    switches = List.copyOf(switches);
    dataTypes = List.copyOf(dataTypes);
  }

  /** Returns one of the two class tables. */
  public List<ClassEntry> classes(ClassKind kind) {
    return kind == ClassKind.OBJECT ? objectClasses : interactionClasses;
  }
}
