package org.tactus.fom.binary;

import java.util.function.Function;
import org.tactus.fom.omt.ClassEntry;
import org.tactus.fom.omt.DataType;
import org.tactus.fom.omt.Delivery;
import org.tactus.fom.omt.DimensionEntry;
import org.tactus.fom.omt.Limits;
import org.tactus.fom.omt.MemberEntry;
import org.tactus.fom.omt.Origin;
import org.tactus.fom.omt.RateEntry;
import org.tactus.fom.omt.SwitchEntry;
import org.tactus.fom.omt.Tables;
import org.tactus.fom.omt.TransportationEntry;

/** Reads what {@link TablesEncoder} wrote, and holds it to the limits that files are held to. */
record TablesDecoder(Input in) {
  private static final int DESIGNATOR_CHARS = 1 << 15;

  Tables read() {
    return new Tables(
        in.list(Limits.CLASSES, this::classEntry),
        in.list(Limits.CLASSES, this::classEntry),
        in.list(this::dimension),
        in.list(() -> row(origin -> new TransportationEntry(name(), in.flag(), origin))),
        in.list(
            () ->
                row(origin -> new RateEntry(name(), Double.longBitsToDouble(in.number()), origin))),
        in.list(() -> row(origin -> new SwitchEntry(name(), name(), in.upTo(1) == 1, origin))),
        in.list(() -> row(this::dataType)));
  }

  String designator() {
    return in.string(DESIGNATOR_CHARS);
  }

  private <T> T row(Function<Origin, T> rest) {
    return rest.apply(new Origin(designator(), in.upTo(Integer.MAX_VALUE)));
  }

  private String name() {
    return in.string(Limits.NAME_CHARS);
  }

  private ClassEntry classEntry() {
    return row(
        origin ->
            new ClassEntry(
                in.string(Limits.PATH_CHARS),
                in.string(Limits.PATH_CHARS),
                ClassEntry.Form.valueOf(name()),
                delivery(),
                in.list(this::member),
                origin));
  }

  private MemberEntry member() {
    return row(origin -> new MemberEntry(name(), name(), delivery(), origin));
  }

  private DimensionEntry dimension() {
    return row(origin -> new DimensionEntry(name(), in.number(), in.number(), in.number(), origin));
  }

  private Delivery delivery() {
    String transportation = name();
    return new Delivery(
        transportation.isEmpty() ? null : transportation,
        in.flag(),
        in.list(Limits.DIMENSIONS, this::name));
  }

  private DataType dataType(Origin origin) {
    String name = name();
    String kind = name();
    return switch (kind) {
      case "basic" -> new DataType.Basic(name, in.upTo(Integer.MAX_VALUE), in.upTo(1) == 1, origin);
      case "simple" -> new DataType.Simple(name, name(), origin);
      case "enumerated" ->
          new DataType.Enumerated(
              name, name(), in.list(() -> new DataType.Enumerator(name(), name())), origin);
      case "array" -> new DataType.Array(name, name(), name(), name(), origin);
      case "record" -> new DataType.FixedRecord(name, name(), in.list(this::field), origin);
      case "variant" ->
          new DataType.VariantRecord(
              name,
              field(),
              name(),
              in.list(() -> new DataType.Alternative(in.text(), field())),
              origin);
      default -> throw new IllegalArgumentException("there is no datatype of kind " + kind);
    };
  }

  private DataType.Field field() {
    return new DataType.Field(name(), name());
  }
}
