package org.tactus.rti.encoding;

import hla.rti1516e.encoding.ByteWrapper;
import hla.rti1516e.encoding.DataElement;
import hla.rti1516e.encoding.DecoderException;
import hla.rti1516e.encoding.HLAvariantRecord;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A discriminant, then the alternative that it selects, if there is one (4.13.9.2). */
final class VariantRecord<T extends DataElement> extends Element implements HLAvariantRecord<T> {
  /**
   * Keyed by the encoded discriminant: elements are mutable, and a federate's own may lack equals.
   */
  private final Map<ByteBuffer, DataElement> alternatives = new HashMap<>();

  private T discriminant;

  VariantRecord(T discriminant) {
    this.discriminant = Objects.requireNonNull(discriminant, "discriminant");
  }

  @Override
  public void setVariant(T discriminant, @Nullable DataElement alternative) {
    if (alternative == null) {
      alternatives.remove(keyOf(discriminant));
    } else {
      alternatives.put(keyOf(discriminant), alternative);
    }
  }

  @Override
  public void setDiscriminant(T discriminant) {
    this.discriminant = Objects.requireNonNull(discriminant, "discriminant");
  }

  @Override
  public T getDiscriminant() {
    return discriminant;
  }

  @Override
  public @Nullable DataElement getValue() {
    return alternatives.get(keyOf(discriminant));
  }

  private static ByteBuffer keyOf(DataElement discriminant) {
    return ByteBuffer.wrap(discriminant.toByteArray());
  }

  private int alternativeBoundary() {
    return Padding.largestBoundary(alternatives.values());
  }

  @Override
  public int getOctetBoundary() {
    return Math.max(discriminant.getOctetBoundary(), alternativeBoundary());
  }

  @Override
  public int getEncodedLength() {
    int length = discriminant.getEncodedLength();
    DataElement value = getValue();
    return value == null
        ? length
        : Padding.roundUp(length, alternativeBoundary()) + value.getEncodedLength();
  }

  @Override
  void write(ByteWrapper out) {
    discriminant.encode(out);
    DataElement value = getValue();
    if (value != null) {
      Padding.write(out, alternativeBoundary());
      value.encode(out);
    }
  }

  @Override
  void read(ByteWrapper in) throws DecoderException {
    discriminant.decode(in);
    DataElement value = getValue();
    if (value != null) {
      in.align(alternativeBoundary());
      value.decode(in);
    }
  }

  @Override
  Object content() {
    DataElement value = getValue();
    return value == null ? List.of(discriminant) : List.of(discriminant, value);
  }
}
