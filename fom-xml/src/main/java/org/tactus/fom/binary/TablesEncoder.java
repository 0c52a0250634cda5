package org.tactus.fom.binary;

import java.util.Objects;
import org.tactus.fom.omt.ClassEntry;
import org.tactus.fom.omt.DataType;
import org.tactus.fom.omt.Delivery;
import org.tactus.fom.omt.Entry;
import org.tactus.fom.omt.Tables;

/** Writes tables field by field, in the order in which {@link TablesDecoder} reads them. */
record TablesEncoder(Output out) {
  void write(Tables tables) {
    out.list(tables.objectClasses(), this::classEntry);
    out.list(tables.interactionClasses(), this::classEntry);
    out.list(
        tables.dimensions(),
        row ->
            head(row)
                .number(row.upperBound())
                .number(row.defaultLower())
                .number(row.defaultUpper()));
    out.list(tables.transportations(), row -> head(row).flag(row.reliable()));
    out.list(tables.rates(), row -> head(row).number(Double.doubleToLongBits(row.hertz())));
    out.list(tables.switches(), row -> head(row).string(row.value()).number(row.implied() ? 1 : 0));
    out.list(tables.dataTypes(), this::dataType);
  }

  private Output head(Entry entry) {
    return out.string(entry.origin().designator())
        .number(entry.origin().line())
        .string(entry.name());
  }

  private void classEntry(ClassEntry entry) {
    head(entry).string(entry.parent()).string(entry.form().name());
    delivery(entry.delivery());
    out.list(
        entry.members(),
        member -> {
          head(member).string(member.dataType());
          delivery(member.delivery());
        });
  }

  private void delivery(Delivery delivery) {
    out.string(Objects.requireNonNullElse(delivery.transportation(), ""))
        .flag(delivery.timestampOrder());
    out.list(delivery.dimensions(), out::string);
  }

  private void dataType(DataType type) {
    head(type);
    if (type instanceof DataType.Basic basic) {
      out.string("basic").number(basic.bits()).number(basic.littleEndian() ? 1 : 0);
    } else if (type instanceof DataType.Simple simple) {
      out.string("simple").string(simple.representation());
    } else if (type instanceof DataType.Enumerated enumerated) {
      out.string("enumerated").string(enumerated.representation());
      out.list(enumerated.enumerators(), one -> out.string(one.name()).string(one.value()));
    } else if (type instanceof DataType.Array array) {
      out.string("array")
          .string(array.element())
          .string(array.cardinality())
          .string(array.encoding());
    } else if (type instanceof DataType.FixedRecord fixed) {
      out.string("record").string(fixed.encoding()).list(fixed.fields(), this::field);
    } else if (type instanceof DataType.VariantRecord variant) {
      out.string("variant");
      field(variant.discriminant());
      out.string(variant.encoding())
          .list(
              variant.alternatives(),
              alternative -> {
                out.text(alternative.enumerators());
                field(alternative.field());
              });
    }
  }

  private void field(DataType.Field field) {
    out.string(field.name()).string(field.dataType());
  }
}
