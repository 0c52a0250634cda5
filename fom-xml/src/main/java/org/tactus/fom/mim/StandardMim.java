package org.tactus.fom.mim;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.tactus.fom.model.FomModule;
import org.tactus.fom.omt.ClassEntry;
import org.tactus.fom.omt.DataType;
import org.tactus.fom.omt.Delivery;
import org.tactus.fom.omt.DimensionEntry;
import org.tactus.fom.omt.MemberEntry;
import org.tactus.fom.omt.Origin;
import org.tactus.fom.omt.Tables;
import org.tactus.fom.omt.TransportationEntry;
import org.tactus.fom.write.FddWriter;

/** The standard MIM, read once from the outline in {@code standard-mim.txt}. */
public final class StandardMim {
  /** The designator that the standard reserves for it (4.5). */
  public static final String DESIGNATOR = "HLAstandardMIM";

  private static final Origin ORIGIN = new Origin(DESIGNATOR, 0);
  private static final FomModule MODULE = new StandardMim().load();

  private final List<ClassEntry> objectClasses = new ArrayList<>();
  private final List<ClassEntry> interactionClasses = new ArrayList<>();
  private final List<DimensionEntry> dimensions = new ArrayList<>();
  private final List<TransportationEntry> transportations = new ArrayList<>();
  private final List<DataType> dataTypes = new ArrayList<>();
  private final List<String> ancestors = new ArrayList<>();

  private StandardMim() {}

  public static FomModule module() {
    return MODULE;
  }

  private FomModule load() {
    try (InputStream in = StandardMim.class.getResourceAsStream("standard-mim.txt")) {
      byte[] outline =
          Objects.requireNonNull(in, "standard-mim.txt is not in the jar").readAllBytes();
      for (String line : new String(outline, StandardCharsets.UTF_8).split("\n", -1)) {
        if (!line.isBlank() && !line.startsWith("#")) {
          int depth = (line.length() - line.stripLeading().length()) / 2;
          add(depth, List.of(line.strip().split(" ", -1)));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Tables tables =
        new Tables(
            objectClasses,
            interactionClasses,
            dimensions,
            transportations,
            List.of(),
            List.of(),
            dataTypes);
    return new FomModule(DESIGNATOR, FddWriter.withoutSwitches(tables), tables, List.of());
  }

  private void add(int depth, List<String> words) {
    String name = words.get(1);
    List<String> rest = words.subList(2, words.size());
    switch (words.get(0)) {
      case "object" -> objectClasses.add(newClass(depth, name, Delivery.UNSTATED));
      case "interaction" -> interactionClasses.add(newClass(depth, name, delivery(rest)));
      case "attribute" ->
          addMember(objectClasses, name, rest.get(0), delivery(rest.subList(1, rest.size())));
      case "parameter" -> addMember(interactionClasses, name, rest.get(0), Delivery.UNSTATED);
      case "dimension" ->
          dimensions.add(
              rest.isEmpty()
                  ? DimensionEntry.unbounded(name, ORIGIN)
                  : new DimensionEntry(name, Long.parseLong(rest.get(0)), 0, 0, ORIGIN));
      case "transportation" ->
          transportations.add(new TransportationEntry(name, Boolean.valueOf(rest.get(0)), ORIGIN));
      default -> dataTypes.add(dataType(words.get(0), name, rest));
    }
  }

  private ClassEntry newClass(int depth, String name, Delivery delivery) {
    ancestors.subList(depth, ancestors.size()).clear();
    String parent = String.join(".", ancestors);
    ancestors.add(name);
    return new ClassEntry(
        String.join(".", ancestors), parent, ClassEntry.Form.FULL, delivery, List.of(), ORIGIN);
  }

  private static void addMember(
      List<ClassEntry> table, String name, String type, Delivery delivery) {
    ClassEntry owner = table.remove(table.size() - 1);
    List<MemberEntry> members = new ArrayList<>(owner.members());
    members.add(new MemberEntry(name, type, delivery, ORIGIN));
    table.add(owner.with(owner.delivery(), members));
  }

  private static Delivery delivery(List<String> words) {
    boolean timestamp = words.contains("TimeStamp");
    return new Delivery(
        Delivery.RELIABLE, timestamp, words.subList(timestamp ? 1 : 0, words.size()));
  }

  private static DataType dataType(String kind, String name, List<String> rest) {
    String first = rest.get(0);
    return switch (kind) {
      case "basic" ->
          new DataType.Basic(name, Integer.parseInt(first), rest.contains("Little"), ORIGIN);
      case "simple" -> new DataType.Simple(name, first, ORIGIN);
      case "enumerated" ->
          new DataType.Enumerated(name, first, pairs(rest, DataType.Enumerator::new), ORIGIN);
      case "array" -> new DataType.Array(name, first, rest.get(1), rest.get(2), ORIGIN);
      case "record" ->
          new DataType.FixedRecord(
              name, "HLAfixedRecord", pairs(rest, DataType.Field::new), ORIGIN);
      default -> throw new IllegalStateException("standard-mim.txt has a line of kind " + kind);
    };
  }

  private static <T> List<T> pairs(List<String> words, BiFunction<String, String, T> pair) {
    List<T> pairs = new ArrayList<>();
    for (String word : words) {
      int equals = word.indexOf('=');
      if (equals > 0) {
        pairs.add(pair.apply(word.substring(0, equals), word.substring(equals + 1)));
      }
    }
    return pairs;
  }
}
