package org.tactus.fom.write;

import java.util.List;
import java.util.function.Consumer;
import org.tactus.fom.omt.DataType;

/** Writes the six datatype tables. */
final class DataTypeWriter {
  private final List<DataType> types;
  private final XmlText xml;

  private DataTypeWriter(List<DataType> types, XmlText xml) {
    this.types = types;
    this.xml = xml;
  }

  static void write(List<DataType> types, XmlText xml) {
    DataTypeWriter writer = new DataTypeWriter(types, xml);
    xml.open("dataTypes");
    writer.table("basicDataRepresentations", "basicData", DataType.Basic.class, writer::basic);
    writer.table("simpleDataTypes", "simpleData", DataType.Simple.class, writer::simple);
    writer.table(
        "enumeratedDataTypes", "enumeratedData", DataType.Enumerated.class, writer::enumerated);
    writer.table("arrayDataTypes", "arrayData", DataType.Array.class, writer::array);
    writer.table(
        "fixedRecordDataTypes", "fixedRecordData", DataType.FixedRecord.class, writer::fixed);
    writer.table(
        "variantRecordDataTypes",
        "variantRecordData",
        DataType.VariantRecord.class,
        writer::variant);
    xml.close();
  }

  private <T extends DataType> void table(
      String table, String row, Class<T> kind, Consumer<T> body) {
    xml.open(table);
    for (DataType type : types) {
      if (kind.isInstance(type)) {
        xml.open(row).leaf("name", type.name());
        body.accept(kind.cast(type));
        xml.close();
      }
    }
    xml.close();
  }

  private void basic(DataType.Basic type) {
    xml.leaf("size", Integer.toString(type.bits()));
    xml.leaf("endian", type.littleEndian() ? "Little" : "Big");
  }

  private void simple(DataType.Simple type) {
    xml.leaf("representation", type.representation());
  }

  private void enumerated(DataType.Enumerated type) {
    xml.leaf("representation", type.representation());
    for (DataType.Enumerator enumerator : type.enumerators()) {
      xml.open("enumerator")
          .leaf("name", enumerator.name())
          .leaf("value", enumerator.value())
          .close();
    }
  }

  private void array(DataType.Array type) {
    xml.leaf("dataType", type.element()).leaf("cardinality", type.cardinality());
    xml.leaf("encoding", type.encoding());
  }

  private void fixed(DataType.FixedRecord type) {
    xml.leaf("encoding", type.encoding());
    for (DataType.Field field : type.fields()) {
      xml.open("field").leaf("name", field.name()).leaf("dataType", field.dataType()).close();
    }
  }

  private void variant(DataType.VariantRecord type) {
    xml.leaf("discriminant", type.discriminant().name());
    xml.leaf("dataType", type.discriminant().dataType());
    for (DataType.Alternative alternative : type.alternatives()) {
      xml.open("alternative").leaf("enumerator", alternative.enumerators());
      xml.leaf("name", alternative.field().name());
      xml.leaf("dataType", alternative.field().dataType()).close();
    }
    xml.leaf("encoding", type.encoding());
  }
}
