package org.tactus.fom.value;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tactus.fom.model.ObjectModel;
import org.tactus.fom.omt.DataType;

/** What follows from the datatypes alone: their definitions, boundaries and enumerators. */
final class Layouts {
  /** Datatypes may refer to themselves, so a descent needs an end. */
  private static final int DEPTH = 64;

  private final ObjectModel model;
  private final Map<String, Integer> boundaries = new HashMap<>();
  private final Map<String, Map<String, Integer>> ordinals = new HashMap<>();

  Layouts(ObjectModel model) {
    this.model = model;
  }

  DataType type(String name, int depth) throws Undecodable {
    DataType type = model.dataType(name);
    if (type == null) {
      throw new Undecodable("datatype " + name + " is not defined");
    }
    if (depth > DEPTH) {
      throw new Undecodable("datatype " + name + " is nested more than " + DEPTH + " deep");
    }
    return type;
  }

  /** Returns the octet boundary value: that of a constructed type is the largest of its parts'. */
  int boundary(String name, int depth) throws Undecodable {
    if (name.isEmpty()) {
      return 1;
    }
    DataType type = type(name, depth);
    Integer known = boundaries.putIfAbsent(name, 1);
    if (known != null) {
      return known;
    }
    int boundary = ownBoundary(type);
    try {
      for (String part : parts(type)) {
        boundary = Math.max(boundary, boundary(part, depth + 1));
      }
    } finally {
      boundaries.remove(name);
    }
    boundaries.put(name, boundary);
    return boundary;
  }

  private static int ownBoundary(DataType type) {
    if (type instanceof DataType.Basic basic) {
      return basic.bits() <= 8 ? 1 : Integer.highestOneBit((basic.bits() - 1) / 8) * 2;
    }
    return type instanceof DataType.Array array && isCounted(array) ? Integer.BYTES : 1;
  }

  /** Returns whether an array starts with its length. Without an encoding, a dynamic one does. */
  static boolean isCounted(DataType.Array array) {
    return array.encoding().equals("HLAvariableArray")
        || (array.encoding().isEmpty() && fixedLength(array) < 0);
  }

  /** Returns the product of an array's cardinalities, or -1 if they are not all fixed. */
  static long fixedLength(DataType.Array array) {
    long length = 1;
    for (String part : array.cardinality().split(",", -1)) {
      if (!part.strip().matches("\\d{1,9}")) {
        return -1;
      }
      length = Math.min(length * Long.parseLong(part.strip()), Integer.MAX_VALUE);
    }
    return length;
  }

  private static List<String> parts(DataType type) {
    List<String> parts = new ArrayList<>();
    if (type instanceof DataType.Simple simple) {
      parts.add(simple.representation());
    } else if (type instanceof DataType.Enumerated enumerated) {
      parts.add(enumerated.representation());
    } else if (type instanceof DataType.Array array) {
      parts.add(array.element());
    } else if (type instanceof DataType.FixedRecord fixed) {
      fixed.fields().forEach(field -> parts.add(field.dataType()));
    } else if (type instanceof DataType.VariantRecord variant) {
      parts.add(variant.discriminant().dataType());
      variant.alternatives().forEach(alternative -> parts.add(alternative.field().dataType()));
    }
    return parts;
  }

  /** Returns the name of an enumeration's value, or the value itself if it has none. */
  String enumerator(DataType.Enumerated type, String value) {
    int ordinal = ordinal(type, "=" + value);
    return ordinal < 0 ? value : type.enumerators().get(ordinal).name();
  }

  /** Finds an enumerator by its name, or by its value after an equals sign. */
  private int ordinal(DataType.Enumerated type, String key) {
    return ordinals.computeIfAbsent(type.name(), name -> index(type)).getOrDefault(key, -1);
  }

  private static Map<String, Integer> index(DataType.Enumerated type) {
    Map<String, Integer> index = new HashMap<>();
    for (int i = 0; i < type.enumerators().size(); i++) {
      DataType.Enumerator enumerator = type.enumerators().get(i);
      index.putIfAbsent(enumerator.name(), i);
      for (String value : enumerator.value().split("[\\s,]+", -1)) {
        index.putIfAbsent("=" + value, i);
      }
    }
    return index;
  }

  /** Returns the field that a discriminant selects, or null if it selects none. */
  DataType.@Nullable Field select(DataType.VariantRecord variant, String enumerator)
      throws Undecodable {
    DataType discriminant = type(variant.discriminant().dataType(), 0);
    DataType.Field other = null;
    for (DataType.Alternative alternative : variant.alternatives()) {
      for (String item : alternative.enumerators().split(",", -1)) {
        if (item.strip().equals(enumerator)
            || (discriminant instanceof DataType.Enumerated enumerated
                && inRange(enumerated, item, enumerator))) {
          return alternative.field();
        }
        if (item.strip().equals("HLAother")) {
          other = alternative.field();
        }
      }
    }
    return other;
  }

  private boolean inRange(DataType.Enumerated type, String range, String enumerator) {
    String[] ends = range.replace('[', ' ').replace(']', ' ').split("\\.\\.", -1);
    int ordinal = ordinal(type, enumerator);
    return ends.length == 2
        && ordinal >= 0
        && ordinal(type, ends[0].strip()) <= ordinal
        && ordinal <= ordinal(type, ends[1].strip());
  }
}
