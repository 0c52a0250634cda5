package org.tactus.rti.mom;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.LogicalTimeInterval;
import hla.rti1516e.encoding.EncoderFactory;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.Collection;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tactus.fom.model.ObjectClass;
import org.tactus.rti.clock.TimeType;
import org.tactus.rti.encoding.StandardEncoderFactory;
import org.tactus.rti.handle.AttributeId;
import org.tactus.rti.handle.FederateId;
import org.tactus.rti.handle.InstanceId;
import org.tactus.rti.handle.InteractionClassId;
import org.tactus.rti.handle.ObjectClassId;

/** Encodes the MIM's datatypes. All but bytes and characters are aligned to four bytes. */
public final class MomData {
  private static final EncoderFactory ENCODERS = new StandardEncoderFactory();

  private MomData() {}

  /** A count or an enumerator. A count stops at the largest that HLAcount holds. */
  public static byte[] number(long value) {
    return ByteBuffer.allocate(Integer.BYTES)
        .putInt((int) Math.min(value, Integer.MAX_VALUE))
        .array();
  }

  public static byte[] flag(boolean value) {
    return number(value ? 1 : 0);
  }

  public static byte[] text(String value) {
    return ENCODERS.createHLAunicodeString(value).toByteArray();
  }

  /** 11.4.1: an undefined time is an empty array. */
  public static byte[] time(@Nullable LogicalTime<?, ?> time) {
    return opaque(time == null ? new byte[0] : TimeType.encode(time));
  }

  public static byte[] interval(@Nullable LogicalTimeInterval<?> interval) {
    return opaque(interval == null ? new byte[0] : TimeType.encode(interval));
  }

  public static byte[] federate(int id) {
    FederateId handle = new FederateId(id);
    return handle(handle.encodedLength(), handle::encode);
  }

  public static byte[] objectClass(int id) {
    ObjectClassId handle = new ObjectClassId(id);
    return handle(handle.encodedLength(), handle::encode);
  }

  public static byte[] interactionClass(int id) {
    InteractionClassId handle = new InteractionClassId(id);
    return handle(handle.encodedLength(), handle::encode);
  }

  public static byte[] instance(long id) {
    InstanceId handle = new InstanceId(id);
    return handle(handle.encodedLength(), handle::encode);
  }

  public static byte[] attributes(ObjectClass type, BitSet positions) {
    return list(
        positions.stream().mapToObj(at -> new AttributeId(type.attributes().get(at).id())).toList(),
        handle -> handle(handle.encodedLength(), handle::encode));
  }

  /** A list of classes, each with its count. */
  public static byte[] counts(Map<Integer, Long> counts, IntFunction<byte[]> handleOf) {
    return list(
        counts.entrySet(), each -> fields(handleOf.apply(each.getKey()), number(each.getValue())));
  }

  public static <T> byte[] list(Collection<T> items, Function<T, byte[]> encoder) {
    return fields(
        Stream.concat(Stream.of(number(items.size())), items.stream().map(encoder))
            .toArray(byte[][]::new));
  }

  /** A fixed record. */
  public static byte[] fields(byte[]... fields) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (byte[] field : fields) {
      out.writeBytes(new byte[-out.size() & (Integer.BYTES - 1)]);
      out.writeBytes(field);
    }
    return out.toByteArray();
  }

  private static byte[] opaque(byte[] content) {
    return fields(number(content.length), content);
  }

  private static byte[] handle(int length, ObjIntConsumer<byte[]> encoder) {
    byte[] bytes = new byte[length];
    encoder.accept(bytes, 0);
    return bytes;
  }
}
