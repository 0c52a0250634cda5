package org.tactus.rti.wire;

import hla.rti1516e.LogicalTime;
import java.nio.ByteOrder;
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
import org.tactus.rti.wire.sbe.ClockDecoder;
import org.tactus.rti.wire.sbe.ControlDecoder;
import org.tactus.rti.wire.sbe.DataDecoder;
import org.tactus.rti.wire.sbe.DataFlagsDecoder;
import org.tactus.rti.wire.sbe.Exchange;
import org.tactus.rti.wire.sbe.GaltDecoder;
import org.tactus.rti.wire.sbe.MessageHeaderDecoder;
import org.tactus.rti.wire.sbe.RegistrationDecoder;

/** Decodes one message at a time. No read goes past the message's end. */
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

  private final UnsafeBuffer view = new UnsafeBuffer(Passel.NO_BYTES);
  private final MessageHeaderDecoder header = new MessageHeaderDecoder();
  private final DataDecoder data = new DataDecoder();
  private final RegistrationDecoder registration = new RegistrationDecoder();
  private final ClockDecoder clock = new ClockDecoder();
  private final GaltDecoder galt = new GaltDecoder();
  private final ControlDecoder control = new ControlDecoder();

  /** Turns to a message, and says which of the methods below reads it. */
  @NotInlined
  public Frame wrap(DirectBuffer buffer, int offset, int length) {
    view.wrap(buffer, offset, length);
    header.wrap(view, 0);
    int template = header.templateId();
    if (header.schemaId() != DataDecoder.SCHEMA_ID || template < 1 || template > FRAMES.length) {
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
    data.wrapAndApplyHeader(view, 0, header);
    passel.subject = data.subject();
    passel.sequence = data.sequence();
    passel.sender = data.sender();
    passel.promotedTo = data.promotedTo();
    passel.transportation = data.transportation();
    passel.kind = PASSEL_KINDS[data.kind()];
    DataFlagsDecoder flags = data.flags();
    passel.timestampOrder = flags.timestampOrder();
    passel.retractable = flags.retractable();
    passel.bestEffort = flags.bestEffort();
    DataDecoder.ValuesDecoder values = data.values();
    passel.clear(Math.min(values.count(), view.capacity()));
    while (values.hasNext()) {
      int position = values.next().position();
      passel.add(position, bytes(data.limit(), withValues));
      values.skipValue();
    }
    DataDecoder.RangesDecoder ranges = data.ranges();
    passel.regions = ranges.hasNext() ? regions(ranges) : List.of();
    passel.time = time(data.limit(), timeType);
    data.skipTime();
    passel.tag = bytes(data.limit(), withValues);
    return passel;
  }

  @NotInlined
  public Discovery registration() {
    registration.wrapAndApplyHeader(view, 0, header);
    byte[] name = bytes(registration.limit(), true);
    return new Discovery(
        registration.instance(),
        registration.objectClass(),
        registration.registeredClass(),
        registration.registrant(),
        name.length == 0 ? "" : new String(name, StandardCharsets.UTF_8));
  }

  @NotInlined
  public ClockReport clock(TimeType timeType) {
    clock.wrapAndApplyHeader(view, 0, header);
    LogicalTime<?, ?> now = Objects.requireNonNull(time(clock.limit(), timeType), "no time");
    clock.skipNow();
    LogicalTime<?, ?> request = time(clock.limit(), timeType);
    clock.skipRequest();
    LogicalTime<?, ?> earliest = time(clock.limit(), timeType);
    clock.skipEarliest();
    LogicalTime<?, ?> floor = time(clock.limit(), timeType);
    clock.skipFloor();
    byte[] lookahead = bytes(clock.limit(), true);
    return new ClockReport(
        ADVANCE_KINDS[clock.kind()],
        clock.seen(),
        now,
        request,
        earliest,
        floor == null ? null : new Bound(floor, clock.strict() != 0),
        lookahead.length == 0 ? null : timeType.decodeInterval(lookahead));
  }

  @NotInlined
  public @Nullable Bound galt(TimeType timeType) {
    galt.wrapAndApplyHeader(view, 0, header);
    LogicalTime<?, ?> time = time(galt.limit(), timeType);
    return time == null ? null : new Bound(time, galt.strict() != 0);
  }

  /** Which record a control message holds: see {@link RecordCodec#code}. */
  public int code() {
    return control.wrapAndApplyHeader(view, 0, header).code();
  }

  public Exchange exchange() {
    return control.wrapAndApplyHeader(view, 0, header).exchange();
  }

  public <R extends Record> R control(Class<R> type, @Nullable TimeType timeType) {
    byte[] body = bytes(control.wrapAndApplyHeader(view, 0, header).limit(), true);
    return RecordCodec.decode(type, body, timeType, Limits.CALL_ITEMS);
  }

  private static List<Box> regions(DataDecoder.RangesDecoder decoder) {
    List<Box> regions = new ArrayList<>(2);
    List<Range> ranges = new ArrayList<>(4);
    while (decoder.hasNext()) {
      decoder.next();
      ranges.add(new Range(decoder.dimension(), decoder.lower(), decoder.upper()));
      if (decoder.last() != 0) {
        regions.add(new Box(List.copyOf(ranges)));
        ranges.clear();
      }
    }
    return regions;
  }

  @NotInlined
  private @Nullable LogicalTime<?, ?> time(int at, TimeType timeType) {
    byte[] bytes = bytes(at, true);
    return bytes.length == 0 ? null : timeType.decodeTime(bytes);
  }

  /** Checks the variable-length field at an offset, which the generated decoders do not. */
  @NotInlined
  private byte[] bytes(int at, boolean copy) {
    int length = view.getInt(at, ByteOrder.LITTLE_ENDIAN);
    if (length < 0 || length > view.capacity() - at - Integer.BYTES) {
      throw new IllegalArgumentException("a length of " + length + " runs past the end");
    }
    if (length == 0 || !copy) {
      return Passel.NO_BYTES;
    }
    byte[] bytes = new byte[length];
    view.getBytes(at + Integer.BYTES, bytes);
    return bytes;
  }
}
