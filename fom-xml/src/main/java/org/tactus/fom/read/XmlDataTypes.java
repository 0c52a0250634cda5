package org.tactus.fom.read;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tactus.fom.omt.DataType;
import org.tactus.fom.omt.Limits;

/** Reads the datatypes of an XML module. They are not FDD data, so no flaw in them is fatal. */
record XmlDataTypes(ModuleDraft draft) {
  void read(Bound.DataTypes table) {
    for (List<Bound.DataTypes> inner :
        List.of(
            table.basicDataRepresentations,
            table.simpleDataTypes,
            table.enumeratedDataTypes,
            table.arrayDataTypes,
            table.fixedRecordDataTypes,
            table.variantRecordDataTypes)) {
      inner.forEach(this::read);
    }
    add(table.basicData, this::basic);
    add(
        table.simpleData,
        node ->
            new DataType.Simple(word(node.name), word(node.representation), draft.at(node.line)));
    add(table.enumeratedData, this::enumerated);
    add(
        table.arrayData,
        node ->
            new DataType.Array(
                word(node.name),
                word(node.dataType),
                word(node.cardinality),
                word(node.encoding),
                draft.at(node.line)));
    add(
        table.fixedRecordData,
        node ->
            new DataType.FixedRecord(
                word(node.name),
                word(node.encoding),
                node.field.stream().map(XmlDataTypes::field).toList(),
                draft.at(node.line)));
    add(table.variantRecordData, this::variant);
  }

  private void add(List<Bound.TypeNode> nodes, Function<Bound.TypeNode, DataType> reader) {
    for (Bound.TypeNode node : nodes) {
      if (word(node.name).isEmpty()) {
        draft.tolerate(node.line, "a datatype without a name is skipped");
      } else {
        draft.dataTypes.add(reader.apply(node));
      }
    }
  }

  private DataType basic(Bound.TypeNode node) {
    String size = word(node.size);
    return new DataType.Basic(
        word(node.name),
        size.matches("\\d{1,9}") ? Integer.parseInt(size) : 0,
        word(node.endian).equalsIgnoreCase("Little"),
        draft.at(node.line));
  }

  private DataType enumerated(Bound.TypeNode node) {
    List<DataType.Enumerator> enumerators = new ArrayList<>();
    for (Bound.Part part : node.enumerator) {
      String values = part.values != null ? part.values : String.join(" ", part.value);
      enumerators.add(new DataType.Enumerator(word(part.name), word(values)));
    }
    return new DataType.Enumerated(
        word(node.name), word(node.representation), enumerators, draft.at(node.line));
  }

  private DataType variant(Bound.TypeNode node) {
    List<DataType.Alternative> alternatives = new ArrayList<>();
    for (Bound.Part part : node.alternative) {
      alternatives.add(new DataType.Alternative(TextDecoder.trim(part.enumerator), field(part)));
    }
    return new DataType.VariantRecord(
        word(node.name),
        new DataType.Field(word(node.discriminant), word(node.dataType)),
        word(node.encoding),
        alternatives,
        draft.at(node.line));
  }

  private static DataType.Field field(Bound.Part part) {
    return new DataType.Field(word(part.name), word(part.dataType));
  }

  /** Returns a value, cut to the length of a name, since some hold prose. NA is empty. */
  private static String word(@Nullable String raw) {
    String value = TextDecoder.trim(raw);
    return value.equals("NA")
        ? ""
        : value.substring(0, Math.min(value.length(), Limits.NAME_CHARS));
  }
}
