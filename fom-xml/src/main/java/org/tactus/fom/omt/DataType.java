package org.tactus.fom.omt;

import java.util.List;

/** A datatype. The RTI carries datatypes for tools to decode values by, and never enforces them. */
public sealed interface DataType extends Entry {
  /** A basic data representation. */
  record Basic(String name, int bits, boolean littleEndian, Origin origin) implements DataType {}

  /** Another name for a basic representation. */
  record Simple(String name, String representation, Origin origin) implements DataType {}

  /** Named values of a basic representation. */
  record Enumerated(String name, String representation, List<Enumerator> enumerators, Origin origin)
      implements DataType {
    public Enumerated {
      enumerators = List.copyOf(enumerators);
    }
  }

  /** An array, with its cardinality as the file spells it. */
  record Array(String name, String element, String cardinality, String encoding, Origin origin)
      implements DataType {}

  /** A sequence of fields. */
  record FixedRecord(String name, String encoding, List<Field> fields, Origin origin)
      implements DataType {
    public FixedRecord {
      fields = List.copyOf(fields);
    }
  }

  /** A discriminant, followed by the alternative that it selects. */
  record VariantRecord(
      String name,
      Field discriminant,
      String encoding,
      List<Alternative> alternatives,
      Origin origin)
      implements DataType {
    public VariantRecord {
      alternatives = List.copyOf(alternatives);
    }
  }

  /** One name of an enumeration, with its value as the file spells it. */
  record Enumerator(String name, String value) {}

  /** A named part of a record. */
  record Field(String name, String dataType) {}

  /** A variant's field, for a list of enumerators and ranges of them, or for HLAother. */
  record Alternative(String enumerators, Field field) {}
}
