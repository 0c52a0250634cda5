package org.tactus.fom.merge;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.tactus.fom.model.FomModule;
import org.tactus.fom.omt.ClassEntry;
import org.tactus.fom.omt.ClassKind;
import org.tactus.fom.omt.DataType;
import org.tactus.fom.omt.MemberEntry;
import org.tactus.fom.omt.Origin;
import org.tactus.fom.omt.Remarks;

/** The datatypes during a merge. They are not FDD data, so they never conflict (4.1.4.1). */
final class DataTypeTable {
  private static final int NAMES_SHOWN = 5;

  private final Map<String, DataType> types = new LinkedHashMap<>();
  private final Remarks tolerated;

  DataTypeTable(List<DataType> base, Remarks tolerated) {
    this.tolerated = tolerated;
    for (DataType type : base) {
      types.put(type.name(), type);
    }
  }

  void add(FomModule module) {
    Set<String> repeated = new LinkedHashSet<>();
    for (DataType type : module.tables().dataTypes()) {
      if (types.putIfAbsent(type.name(), type) != null) {
        repeated.add(type.name());
      }
    }
    remark(module, "datatypes that are defined again keep their first definition: ", repeated);
  }

  /**
   * Remarks on the datatypes that a module's attributes and parameters have, but nobody defines.
   */
  void findUndefined(FomModule module) {
    Set<String> undefined = new LinkedHashSet<>();
    for (ClassKind kind : ClassKind.values()) {
      for (ClassEntry entry : module.tables().classes(kind)) {
        for (MemberEntry member : entry.members()) {
          if (!member.dataType().isEmpty() && !types.containsKey(member.dataType())) {
            undefined.add(member.dataType());
          }
        }
      }
    }
    remark(module, "datatypes are used but not defined: ", undefined);
  }

  private void remark(FomModule module, String text, Set<String> names) {
    if (!names.isEmpty()) {
      String shown = names.stream().limit(NAMES_SHOWN).collect(Collectors.joining(", "));
      String more =
          names.size() > NAMES_SHOWN ? " and " + (names.size() - NAMES_SHOWN) + " more" : "";
      tolerated.add(new Origin(module.designator(), 0), text + shown + more);
    }
  }

  List<DataType> rows() {
    return List.copyOf(types.values());
  }
}
