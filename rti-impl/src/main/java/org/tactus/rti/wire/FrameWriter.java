package org.tactus.rti.wire;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.LogicalTimeInterval;
import java.nio.charset.StandardCharsets;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.clock.Bound;
import org.tactus.rti.clock.TimeType;
import org.tactus.rti.interest.Box;
import org.tactus.rti.interest.Range;
import org.tactus.rti.jit.NotInlined;
import org.tactus.rti.wire.ObjectMessages.Discovery;
import org.tactus.rti.wire.sbe.ClockEncoder;
import org.tactus.rti.wire.sbe.ControlEncoder;
import org.tactus.rti.wire.sbe.DataEncoder;
import org.tactus.rti.wire.sbe.Exchange;
import org.tactus.rti.wire.sbe.GaltEncoder;
import org.tactus.rti.wire.sbe.MessageHeaderEncoder;
import org.tactus.rti.wire.sbe.RegistrationEncoder;

/** Encodes one message at a time into a buffer of its own, which the next one overwrites. */
@SuppressWarnings("EnumOrdinal")
public final class FrameWriter {
  private static final int USUAL_CAPACITY = 4096;
  private static final int KEPT_CAPACITY = 1 << 20;
  private static final int FIXED_PART = 128;
  private static final int PER_VALUE = 8;
  private static final int PER_RANGE = 24;

  private final MessageHeaderEncoder header = new MessageHeaderEncoder();
  private final DataEncoder data = new DataEncoder();
  private final RegistrationEncoder registration = new RegistrationEncoder();
  private final ClockEncoder clock = new ClockEncoder();
  private final GaltEncoder galt = new GaltEncoder();
  private final ControlEncoder control = new ControlEncoder();
  private final UnsafeBuffer buffer = new UnsafeBuffer(new byte[USUAL_CAPACITY]);
  private int length;

  public DirectBuffer buffer() {
    return buffer;
  }

  public int length() {
    return length;
  }

  public byte[] toBytes() {
    byte[] bytes = new byte[length];
    buffer.getBytes(0, bytes);
    return bytes;
  }

  @NotInlined
  public FrameWriter data(Passel passel) {
    byte[] time = bytesOf(passel.time);
    int ranges = 0;
    for (int i = 0; i < passel.regions.size(); i++) {
      ranges += passel.regions.get(i).ranges().size();
    }
    int size = time.length + passel.tag.length + ranges * PER_RANGE;
    for (int i = 0; i < passel.count(); i++) {
      size += PER_VALUE + passel.value(i).length;
    }
    data.wrapAndApplyHeader(room(size), 0, header)
        .subject(passel.subject)
        .sequence(passel.sequence)
        .sender(passel.sender)
        .promotedTo(passel.promotedTo)
        .transportation(passel.transportation)
        .kind((short) passel.kind.ordinal())
        .flags()
        .clear()
        .timestampOrder(passel.timestampOrder)
        .retractable(passel.retractable)
        .bestEffort(passel.bestEffort);
    DataEncoder.ValuesEncoder values = data.valuesCount(passel.count());
    for (int i = 0; i < passel.count(); i++) {
      byte[] value = passel.value(i);
      values.next().position(passel.position(i)).putValue(value, 0, value.length);
    }
    DataEncoder.RangesEncoder encoder = data.rangesCount(ranges);
    for (int i = 0; i < passel.regions.size(); i++) {
      put(passel.regions.get(i), encoder);
    }
    data.putTime(time, 0, time.length).putTag(passel.tag, 0, passel.tag.length);
    return end(data.limit());
  }

  @NotInlined
  public FrameWriter registration(Discovery discovery) {
    String name = discovery.name();
    byte[] bytes = name.isEmpty() ? Passel.NO_BYTES : name.getBytes(StandardCharsets.UTF_8);
    registration
        .wrapAndApplyHeader(room(bytes.length), 0, header)
        .instance(discovery.instance())
        .objectClass(discovery.objectClass())
        .registeredClass(discovery.registeredClass())
        .registrant(discovery.registrant())
        .putName(bytes, 0, bytes.length);
    return end(registration.limit());
  }

  @NotInlined
  public FrameWriter clock(ClockReport report) {
    Bound bound = report.floor();
    LogicalTimeInterval<?> interval = report.lookahead();
    byte[] now = bytesOf(report.now());
    byte[] request = bytesOf(report.request());
    byte[] earliest = bytesOf(report.earliest());
    byte[] floor = bytesOf(bound == null ? null : bound.time());
    byte[] lookahead = interval == null ? Passel.NO_BYTES : TimeType.encode(interval);
    int size = now.length + request.length + earliest.length + floor.length + lookahead.length;
    clock
        .wrapAndApplyHeader(room(size), 0, header)
        .seen(report.seen())
        .kind((short) report.kind().ordinal())
        .strict(strictness(bound))
        .putNow(now, 0, now.length)
        .putRequest(request, 0, request.length)
        .putEarliest(earliest, 0, earliest.length)
        .putFloor(floor, 0, floor.length)
        .putLookahead(lookahead, 0, lookahead.length);
    return end(clock.limit());
  }

  @NotInlined
  public FrameWriter galt(@Nullable Bound bound) {
    byte[] time = bytesOf(bound == null ? null : bound.time());
    galt.wrapAndApplyHeader(room(time.length), 0, header)
        .strict(strictness(bound))
        .putTime(time, 0, time.length);
    return end(galt.limit());
  }

  public FrameWriter control(Exchange exchange, Record message) {
    byte[] body = RecordCodec.encode(message);
    control
        .wrapAndApplyHeader(room(body.length), 0, header)
        .code(RecordCodec.code(message.getClass()))
        .exchange(exchange)
        .putBody(body, 0, body.length);
    return end(control.limit());
  }

  private static void put(Box region, DataEncoder.RangesEncoder encoder) {
    int left = region.ranges().size();
    for (Range range : region.ranges()) {
      encoder
          .next()
          .lower(range.lower())
          .upper(range.upper())
          .dimension(range.dimension())
          .last((short) (--left == 0 ? 1 : 0));
    }
  }

  private UnsafeBuffer room(int variablePart) {
    int size = FIXED_PART + variablePart;
    if (buffer.capacity() < size || buffer.capacity() > Math.max(KEPT_CAPACITY, 2 * size)) {
      buffer.wrap(new byte[Math.max(size, USUAL_CAPACITY)]);
    }
    return buffer;
  }

  private FrameWriter end(int limit) {
    length = limit;
    return this;
  }

  private static short strictness(@Nullable Bound bound) {
    return (short) (bound != null && bound.strict() ? 1 : 0);
  }

  @NotInlined
  private static byte[] bytesOf(@Nullable LogicalTime<?, ?> time) {
    return time == null ? Passel.NO_BYTES : TimeType.encode(time);
  }
}
