package org.tactus.rti.wire;

import hla.rti1516e.LogicalTime;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.clock.AdvanceKind;
import org.tactus.rti.clock.Bound;
import org.tactus.rti.clock.TimeType;
import org.tactus.rti.interest.Box;
import org.tactus.rti.interest.Range;
import org.tactus.rti.jit.NotInlined;
import org.tactus.rti.wire.ObjectMessages.Discovery;
import org.tactus.rti.wire.sbe.DataDecoder;
import org.tactus.rti.wire.sbe.Exchange;
import org.tactus.rti.wire.sbe.MessageHeaderDecoder;

/** Decodes one message at a time, by the layout of the SBE schema, wire.xml. */
public final class FrameReader {
  /** The kinds of message, in the order of their template numbers. */
  public enum Frame {
    DATA,
    REGISTRATION,
    CLOCK,
    GALT,
    CONTROL
  }

  private static final Frame[] FRAMES = Frame.values();
  private static final Passel.Kind[] PASSEL_KINDS = Passel.Kind.values();
  private static final AdvanceKind[] ADVANCE_KINDS = AdvanceKind.values();

  private static final int VALUE_LENGTH = DataDecoder.ValuesDecoder.sbeBlockLength();
  private static final int RANGE_LENGTH = DataDecoder.RangesDecoder.sbeBlockLength();

  // The schema's DataFlags.
  static final int TIMESTAMP_ORDER = 1;
  static final int RETRACTABLE = 2;
  static final int BEST_EFFORT = 4;

  private final UnsafeBuffer view = new UnsafeBuffer(Passel.NO_BYTES);
  private final FieldReader in = new FieldReader();

  /** Of the fixed fields, to which a later schema may add. */
  private int blockLength;

  /** Turns to a message, and says which of the methods below reads it. */
  @NotInlined
  public Frame wrap(DirectBuffer buffer, int offset, int length) {
    view.wrap(buffer, offset, length);
    in.wrap(view);
    blockLength = in.uint16();
    int template = in.uint16();
    if (in.uint16() != DataDecoder.SCHEMA_ID || template < 1 || template > FRAMES.length) {
      throw new IllegalArgumentException("not a Tactus message");
    }
    return FRAMES[template - 1];
  }

  public Frame wrap(byte[] frame) {
    return wrap(new UnsafeBuffer(frame), 0, frame.length);
  }

  /** The whole message, valid as long as the wrapped bytes are. */
  public DirectBuffer frame() {
    return view;
  }

  /**
   * Reads a data message into {@code passel}.
   *
   * @param withValues false leaves the values and the tag empty, which is enough for routing
   */
  @NotInlined
  public Passel data(Passel passel, TimeType timeType, boolean withValues) {
    toBlock();
    passel.subject = in.int64();
    passel.sequence = in.int64();
    passel.sender = in.int32();
    passel.promotedTo = in.int32();
    passel.transportation = in.int32();
    passel.kind = PASSEL_KINDS[in.uint8()];
    int flags = in.uint8();
    passel.timestampOrder = (flags & TIMESTAMP_ORDER) != 0;
    passel.retractable = (flags & RETRACTABLE) != 0;
    passel.bestEffort = (flags & BEST_EFFORT) != 0;
    pastBlock();
    int unknown = in.uint16() - VALUE_LENGTH;
    int count = in.uint16();
    passel.clear(Math.min(count, view.capacity()));
    for (; count > 0; count--) {
      value(passel, unknown, withValues);
    }
    unknown = in.uint16() - RANGE_LENGTH;
    count = in.uint16();
    passel.regions = count > 0 ? regions(count, unknown) : List.of();
    passel.time = time(timeType);
    passel.tag = in.counted(withValues);
    return passel;
  }

  @NotInlined
  public Discovery registration() {
    toBlock();
    long instance = in.int64();
    int objectClass = in.int32();
    int registeredClass = in.int32();
    int registrant = in.int32();
    pastBlock();
    byte[] name = in.counted(true);
    return new Discovery(
        instance,
        objectClass,
        registeredClass,
        registrant,
        name.length == 0 ? "" : new String(name, StandardCharsets.UTF_8));
  }

  @NotInlined
  public ClockReport clock(TimeType timeType) {
    toBlock();
    long seen = in.int64();
    AdvanceKind kind = ADVANCE_KINDS[in.uint8()];
    boolean strict = in.uint8() != 0;
    pastBlock();
    LogicalTime<?, ?> now = Objects.requireNonNull(time(timeType), "no time");
    LogicalTime<?, ?> request = time(timeType);
    LogicalTime<?, ?> earliest = time(timeType);
    LogicalTime<?, ?> floor = time(timeType);
    byte[] lookahead = in.counted(true);
    return new ClockReport(
        kind,
        seen,
        now,
        request,
        earliest,
        floor == null ? null : new Bound(floor, strict),
        lookahead.length == 0 ? null : timeType.decodeInterval(lookahead));
  }

  @NotInlined
  public @Nullable Bound galt(TimeType timeType) {
    toBlock();
    boolean strict = in.uint8() != 0;
    pastBlock();
    LogicalTime<?, ?> time = time(timeType);
    return time == null ? null : new Bound(time, strict);
  }

  /** Which record a control message holds: see {@link RecordCodec#code}. */
  public int code() {
    toBlock();
    return in.int32();
  }

  public Exchange exchange() {
    toBlock();
    in.skip(Integer.BYTES);
    return Exchange.get((short) in.uint8());
  }

  public <R extends Record> R control(Class<R> type, @Nullable TimeType timeType) {
    pastBlock();
    return RecordCodec.decode(type, in.counted(true), timeType, Limits.CALL_ITEMS);
  }

  private void toBlock() {
    in.seek(MessageHeaderDecoder.ENCODED_LENGTH);
  }

  private void pastBlock() {
    in.seek(MessageHeaderDecoder.ENCODED_LENGTH + blockLength);
  }

  @NotInlined
  private void value(Passel passel, int unknown, boolean wanted) {
    int position = in.int32();
    in.skip(unknown);
    passel.add(position, in.counted(wanted));
  }

  private List<Box> regions(int count, int unknown) {
    List<Box> regions = new ArrayList<>(2);
    List<Range> ranges = new ArrayList<>(4);
    for (int i = 0; i < count; i++) {
      long lower = in.int64();
      long upper = in.int64();
      ranges.add(new Range(in.int32(), lower, upper));
      if (in.uint8() != 0) {
        regions.add(new Box(List.copyOf(ranges)));
        ranges.clear();
      }
      in.skip(unknown);
    }
    return regions;
  }

  @NotInlined
  private @Nullable LogicalTime<?, ?> time(TimeType timeType) {
    byte[] bytes = in.counted(true);
    return bytes.length == 0 ? null : timeType.decodeTime(bytes);
  }
}
