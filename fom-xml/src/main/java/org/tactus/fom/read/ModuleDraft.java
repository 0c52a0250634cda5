package org.tactus.fom.read;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tactus.fom.model.FomException;
import org.tactus.fom.model.FomModule;
import org.tactus.fom.model.Switch;
import org.tactus.fom.omt.ClassEntry;
import org.tactus.fom.omt.ClassKind;
import org.tactus.fom.omt.DataType;
import org.tactus.fom.omt.Delivery;
import org.tactus.fom.omt.DimensionEntry;
import org.tactus.fom.omt.Limits;
import org.tactus.fom.omt.MemberEntry;
import org.tactus.fom.omt.Origin;
import org.tactus.fom.omt.RateEntry;
import org.tactus.fom.omt.Remarks;
import org.tactus.fom.omt.SwitchEntry;
import org.tactus.fom.omt.Tables;
import org.tactus.fom.omt.TransportationEntry;

/** A module while it is read. It brings the words of all three formats to those of 1516-2010. */
final class ModuleDraft {
  private static final int QUOTED_CHARS = 60;

  final List<DimensionEntry> dimensions = new ArrayList<>();
  final List<TransportationEntry> transportations = new ArrayList<>();
  final List<RateEntry> rates = new ArrayList<>();
  final List<SwitchEntry> switches = new ArrayList<>();
  final List<DataType> dataTypes = new ArrayList<>();

  private final String designator;
  private final Remarks tolerated = new Remarks();
  private final Set<String> said = new HashSet<>();
  private final List<ClassEntry> objectClasses = new ArrayList<>();
  private final List<ClassEntry> interactionClasses = new ArrayList<>();
  private final Map<String, List<String>> spaces = new HashMap<>();
  private int dimensionUses;

  ModuleDraft(String designator) {
    this.designator = designator;
  }

  Origin at(int line) {
    return new Origin(designator, Math.max(line, 0));
  }

  FomException fault(int line, String cause) {
    return FomException.unreadable(at(line), cause);
  }

  /** Notes a departure from the standard, at the first line that has it. */
  void tolerate(int line, String remark) {
    if (said.add(remark)) {
      tolerated.add(at(line), remark);
    }
  }

  /** Returns a file's text as it may stand in a message: short, and on one line. */
  static String quote(String text) {
    String shown = text.length() > QUOTED_CHARS ? text.substring(0, QUOTED_CHARS) + "..." : text;
    return '"' + shown.replaceAll("\\p{Cc}", " ") + '"';
  }

  /** Returns a value that may be left out: trimmed, and empty if it is absent or NA. */
  String optional(@Nullable String raw, int line) throws FomException {
    String value = TextDecoder.trim(raw);
    if (value.length() > Limits.NAME_CHARS) {
      throw fault(
          line, quote(value) + " is longer than the limit of " + Limits.NAME_CHARS + " characters");
    }
    for (int i = 0; i < value.length(); i++) {
      if (Character.isISOControl(value.charAt(i))) {
        throw fault(line, quote(value) + " holds a line break or another control character");
      }
    }
    return value.equals("NA") ? "" : value;
  }

  String name(@Nullable String raw, String what, int line) throws FomException {
    String name = TextDecoder.trim(raw);
    if (name.isEmpty()) {
      throw fault(line, "this " + what + " has no name");
    }
    optional(name, line);
    return name;
  }

  /**
   * Returns the path of a class. At the top, where the parent is empty, the root may be missing.
   */
  String path(ClassKind kind, String parent, @Nullable String rawName, int line)
      throws FomException {
    String name = name(rawName, kind.noun(), line);
    if (parent.isEmpty()) {
      if (name.equalsIgnoreCase(kind.root()) || ("HLA" + name).equalsIgnoreCase(kind.root())) {
        return kind.root();
      }
      tolerate(line, "a class outside " + kind.root() + " is put below it");
    }
    String path = (parent.isEmpty() ? kind.root() : parent) + "." + name;
    if (path.length() > Limits.PATH_CHARS) {
      throw fault(
          line,
          "the path of class "
              + name
              + " is longer than the limit of "
              + Limits.PATH_CHARS
              + " characters");
    }
    return path;
  }

  void addClass(
      ClassKind kind,
      String path,
      String parent,
      ClassEntry.Form form,
      Delivery delivery,
      List<MemberEntry> members,
      int line)
      throws FomException {
    List<ClassEntry> table = kind == ClassKind.OBJECT ? objectClasses : interactionClasses;
    if (table.size() == Limits.CLASSES) {
      throw fault(line, "the file has more classes than the limit of " + Limits.CLASSES);
    }
    String above = parent.isEmpty() && !path.equals(kind.root()) ? kind.root() : parent;
    table.add(new ClassEntry(path, above, form, delivery, members, at(line)));
  }

  MemberEntry member(
      ClassKind kind,
      String path,
      @Nullable String rawName,
      @Nullable String dataType,
      Delivery delivery,
      int line)
      throws FomException {
    String name = name(rawName, kind.memberNoun(), line);
    String plain = name.toLowerCase(Locale.ROOT);
    if (path.equals(ClassKind.OBJECT.root()) && plain.matches("(hla)?privilegetodelete(object)?")) {
      name = ClassKind.PRIVILEGE_TO_DELETE;
    }
    return new MemberEntry(name, optional(dataType, line), delivery, at(line));
  }

  Delivery delivery(
      @Nullable String transportation,
      @Nullable String order,
      Collection<String> dimensionNames,
      int line)
      throws FomException {
    dimensionUses += dimensionNames.size();
    if (dimensionNames.size() > Limits.DIMENSIONS || dimensionUses > Limits.ITEMS) {
      throw fault(
          line,
          "dimensions are used past the limit of "
              + Limits.DIMENSIONS
              + " in one place and "
              + Limits.ITEMS
              + " in one file");
    }
    String type = transportation(optional(transportation, line));
    if (type.isEmpty()) {
      tolerate(line, "where the transportation is missing, it is HLAreliable");
    }
    return new Delivery(
        type.isEmpty() ? null : type,
        order(optional(order, line), line),
        List.copyOf(dimensionNames));
  }

  /** Returns a transportation type's name, with the standard two in their 2010 spelling. */
  static String transportation(String name) {
    return switch (keyword(name)) {
      case "reliable", "hlareliable" -> Delivery.RELIABLE;
      case "besteffort", "hlabesteffort" -> Delivery.BEST_EFFORT;
      default -> name;
    };
  }

  private @Nullable Boolean order(String name, int line) throws FomException {
    if (name.isEmpty()) {
      tolerate(line, "where the order is missing, it is Receive");
      return null;
    }
    return switch (keyword(name)) {
      case "timestamp", "hlatimestamp", "tso" -> true;
      case "receive", "hlareceive", "ro" -> false;
      default ->
          throw fault(line, "order " + quote(name) + " is unknown; write Receive or TimeStamp");
    };
  }

  /** Returns a word without the case and separators in which editions and tools differ. */
  static String keyword(String word) {
    return word.toLowerCase(Locale.ROOT).replace("_", "").replace("-", "").replace(" ", "");
  }

  /** Defines a 1.3 routing space, as one dimension {@code Space.dimension} for each of its own. */
  void addSpace(String space, List<String> dimensionNames, int line) throws FomException {
    Set<String> qualified = new LinkedHashSet<>();
    for (String dimension : dimensionNames) {
      qualified.add(name(space + "." + dimension, "dimension", line));
    }
    List<String> names = List.copyOf(qualified);
    List<String> first = spaces.putIfAbsent(space, names);
    if (first != null && !first.equals(names)) {
      throw fault(line, "space " + space + " is defined twice, with different dimensions");
    }
    if (names.isEmpty()) {
      tolerate(line, "space " + space + " has no dimensions, and is left out");
    }
    for (String name : names) {
      dimensions.add(DimensionEntry.unbounded(name, at(line)));
    }
  }

  List<String> spaceDimensions(String space, int line) throws FomException {
    List<String> names = spaces.get(space);
    if (names == null) {
      throw fault(line, "space " + quote(space) + " is not defined; add it to the file's spaces");
    }
    return names;
  }

  FomModule finish(String text) {
    if (!spaces.isEmpty()) {
      // HLA 1.3 has no such switch: a reflection always tells its region.
      switches.add(
          new SwitchEntry(Switch.CONVEY_REGION_DESIGNATOR_SETS.omtName(), "true", true, at(0)));
    }
    Tables tables =
        new Tables(
            objectClasses,
            interactionClasses,
            dimensions,
            transportations,
            rates,
            switches,
            dataTypes);
    return new FomModule(designator, text, tables, tolerated.lines());
  }
}
