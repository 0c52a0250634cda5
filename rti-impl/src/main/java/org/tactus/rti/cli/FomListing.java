package org.tactus.rti.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import org.tactus.fom.mim.StandardMim;
import org.tactus.fom.model.ObjectModel;
import org.tactus.fom.model.Switch;
import org.tactus.fom.omt.ClassEntry;
import org.tactus.fom.omt.ClassKind;
import org.tactus.fom.omt.Delivery;
import org.tactus.fom.omt.DimensionEntry;
import org.tactus.fom.omt.Entry;
import org.tactus.fom.omt.MemberEntry;
import org.tactus.fom.omt.RateEntry;
import org.tactus.fom.omt.Tables;
import org.tactus.fom.omt.TransportationEntry;
import org.tactus.fom.value.ValueText;

/** Prints what a set of modules defines beyond the standard MIM. */
record FomListing(PrintWriter out) {
  private static final Tables STANDARD = StandardMim.module().tables();

  void line(String text) {
    out.println(ValueText.printable(text));
  }

  void section(String title, List<String> lines) {
    if (!lines.isEmpty()) {
      line(title + ":");
      lines.forEach(text -> line("  " + text));
    }
  }

  void summary(ObjectModel model) {
    Tables tables = model.tables();
    line("Defines, beyond the standard MIM:");
    for (ClassKind kind : ClassKind.values()) {
      count(kind.noun() + "es", tables, some -> some.classes(kind).size());
      count(
          kind.memberNoun() + "s",
          tables,
          some -> some.classes(kind).stream().mapToInt(entry -> entry.members().size()).sum());
    }
    count("dimensions", tables, some -> some.dimensions().size());
    count("transportation types", tables, some -> some.transportations().size());
    count("update rates", tables, some -> some.rates().size());
    count("datatypes", tables, some -> some.dataTypes().size());
    List<String> on =
        Arrays.stream(Switch.values()).filter(model.switches()::isOn).map(Switch::omtName).toList();
    line("Switches on: " + (on.isEmpty() ? "none" : String.join(", ", on)));
    line("Automatic resign action: " + model.switches().automaticResignAction());
  }

  private void count(String what, Tables tables, ToIntFunction<Tables> size) {
    line(
        String.format(
            Locale.ROOT, "%7d %s", size.applyAsInt(tables) - size.applyAsInt(STANDARD), what));
  }

  void tree(ObjectModel model) {
    Tables tables = model.tables();
    for (ClassKind kind : ClassKind.values()) {
      for (ClassEntry entry : own(tables.classes(kind))) {
        line(
            kind.noun()
                + " "
                + entry.name()
                + (kind == ClassKind.OBJECT ? "" : describe(entry.delivery())));
        for (MemberEntry member : own(entry.members())) {
          line(
              "  "
                  + member.name()
                  + (member.dataType().isEmpty() ? "" : ": " + member.dataType())
                  + (kind == ClassKind.OBJECT ? describe(member.delivery()) : ""));
        }
      }
    }
    for (DimensionEntry row : own(tables.dimensions())) {
      line(
          "dimension "
              + row.name()
              + " [0.."
              + row.upperBound()
              + "), default "
              + row.defaultRange());
    }
    for (TransportationEntry row : own(tables.transportations())) {
      line("transportation " + row.name() + (row.isReliable() ? ", reliable" : ", not reliable"));
    }
    for (RateEntry row : tables.rates()) {
      line("update rate " + row.name() + ", " + row.hertz() + " Hz");
    }
  }

  /** Returns the rows that are not standard, and the standard classes that have gained members. */
  private static <E extends Entry> List<E> own(List<E> rows) {
    return rows.stream()
        .filter(
            row ->
                !row.origin().designator().equals(StandardMim.DESIGNATOR)
                    || (row instanceof ClassEntry type && !own(type.members()).isEmpty()))
        .toList();
  }

  private static String describe(Delivery delivery) {
    List<String> parts =
        new ArrayList<>(List.of(delivery.transportationOrDefault(), delivery.orderName()));
    parts.addAll(delivery.dimensions());
    return " (" + String.join(", ", parts) + ")";
  }
}
