package org.tactus.fom.model;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/** The SHA-256 of a model's FDD data. Saves hold it, so what goes into it is a stored format. */
final class Fingerprint {
  private final MessageDigest digest;

  private Fingerprint() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }

  static String of(ObjectModel model) {
    Fingerprint print = new Fingerprint();
    for (Transportation type : model.transportations()) {
      print.add("transportation", type.name(), type.reliable());
    }
    for (Dimension axis : model.dimensions()) {
      print.add(
          "dimension", axis.name(), axis.upperBound(), axis.defaultLower(), axis.defaultUpper());
    }
    for (ObjectClass type : model.objectClasses()) {
      print.add("object", type.name());
      for (Attribute attribute : declared(type)) {
        print.add("attribute", attribute.name());
        print.addDelivery(
            attribute.transportation(), attribute.timestampOrder(), attribute.dimensions());
      }
    }
    for (InteractionClass type : model.interactionClasses()) {
      print.add("interaction", type.name());
      print.addDelivery(type.transportation(), type.timestampOrder(), type.dimensions());
      for (Parameter parameter : declared(type)) {
        print.add("parameter", parameter.name());
      }
    }
    model
        .updateRates()
        .forEach((name, hertz) -> print.add("rate", name, Double.doubleToLongBits(hertz)));
    print.add("switches", model.switches());
    return HexFormat.of().formatHex(print.digest.digest());
  }

  private static <C extends ModelClass<C, M>, M extends Member> List<M> declared(C type) {
    C parent = type.parent();
    return type.members()
        .subList(parent == null ? 0 : parent.members().size(), type.members().size());
  }

  private void addDelivery(
      Transportation type, boolean timestampOrder, List<Dimension> dimensions) {
    add(type.id(), timestampOrder, dimensions.stream().map(Dimension::id).sorted().toList());
  }

  private void add(Object... values) {
    for (Object value : values) {
      digest.update(value.toString().getBytes(StandardCharsets.UTF_8));
      digest.update((byte) 0);
    }
  }
}
