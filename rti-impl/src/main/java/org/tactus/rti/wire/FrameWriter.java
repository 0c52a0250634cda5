package org.tactus.rti.wire;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.LogicalTimeInterval;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.agrona.DirectBuffer;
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
import org.tactus.rti.wire.sbe.GroupSizeEncodingEncoder;
import org.tactus.rti.wire.sbe.RegistrationEncoder;

/**
 * Encodes one message at a time into a buffer of its own, which the next one overwrites. The layout
 * is that of the SBE schema, wire.xml.
 */
@SuppressWarnings("EnumOrdinal")
public final class FrameWriter {
  private static final int VALUE_LENGTH = DataEncoder.ValuesEncoder.sbeBlockLength();
  private static final int RANGE_LENGTH = DataEncoder.RangesEncoder.sbeBlockLength();
  private static final int MOST_IN_GROUP = GroupSizeEncodingEncoder.numInGroupMaxValue();

  private final FieldWriter out = new FieldWriter();

  public DirectBuffer buffer() {
    return out.buffer();
  }

  public int length() {
    return out.length();
  }

  public byte[] toBytes() {
    return out.toBytes();
  }

  @NotInlined
  public FrameWriter data(Passel passel) {
    begin(DataEncoder.TEMPLATE_ID, DataEncoder.BLOCK_LENGTH);
    out.int64(passel.subject);
    out.int64(passel.sequence);
    out.int32(passel.sender);
    out.int32(passel.promotedTo);
    out.int32(passel.transportation);
    out.uint8(passel.kind.ordinal());
    out.uint8(
        (passel.timestampOrder ? FrameReader.TIMESTAMP_ORDER : 0)
            | (passel.retractable ? FrameReader.RETRACTABLE : 0)
            | (passel.bestEffort ? FrameReader.BEST_EFFORT : 0));
    beginGroup(VALUE_LENGTH, passel.count());
    for (int i = 0; i < passel.count(); i++) {
      out.int32(passel.position(i));
      out.counted(passel.value(i));
    }
    if (passel.regions.isEmpty()) {
      beginGroup(RANGE_LENGTH, 0);
    } else {
      put(passel.regions);
    }
    put(passel.time);
    out.counted(passel.tag);
    return this;
  }

  @NotInlined
  public FrameWriter registration(Discovery discovery) {
    begin(RegistrationEncoder.TEMPLATE_ID, RegistrationEncoder.BLOCK_LENGTH);
    out.int64(discovery.instance());
    out.int32(discovery.objectClass());
    out.int32(discovery.registeredClass());
    out.int32(discovery.registrant());
    String name = discovery.name();
    out.counted(name.isEmpty() ? Passel.NO_BYTES : name.getBytes(StandardCharsets.UTF_8));
    return this;
  }

  @NotInlined
  public FrameWriter clock(ClockReport report) {
    Bound floor = report.floor();
    LogicalTimeInterval<?> lookahead = report.lookahead();
    begin(ClockEncoder.TEMPLATE_ID, ClockEncoder.BLOCK_LENGTH);
    out.int64(report.seen());
    out.uint8(report.kind().ordinal());
    out.uint8(strictness(floor));
    put(report.now());
    put(report.request());
    put(report.earliest());
    put(floor == null ? null : floor.time());
    out.counted(lookahead == null ? Passel.NO_BYTES : TimeType.encode(lookahead));
    return this;
  }

  @NotInlined
  public FrameWriter galt(@Nullable Bound bound) {
    begin(GaltEncoder.TEMPLATE_ID, GaltEncoder.BLOCK_LENGTH);
    out.uint8(strictness(bound));
    put(bound == null ? null : bound.time());
    return this;
  }

  public FrameWriter control(Exchange exchange, Record message) {
    byte[] body = RecordCodec.encode(message);
    begin(ControlEncoder.TEMPLATE_ID, ControlEncoder.BLOCK_LENGTH);
    out.int32(RecordCodec.code(message.getClass()));
    out.uint8(exchange.value());
    out.counted(body);
    return this;
  }

  @NotInlined
  private void begin(int template, int blockLength) {
    out.clear();
    out.pair(blockLength, template);
    out.pair(DataEncoder.SCHEMA_ID, DataEncoder.SCHEMA_VERSION);
  }

  private void beginGroup(int blockLength, int count) {
    if (count > MOST_IN_GROUP) {
      throw new IllegalArgumentException("a message cannot list " + count + " items");
    }
    out.pair(blockLength, count);
  }

  private void put(List<Box> regions) {
    int count = 0;
    for (int i = 0; i < regions.size(); i++) {
      count += regions.get(i).ranges().size();
    }
    beginGroup(RANGE_LENGTH, count);
    for (int i = 0; i < regions.size(); i++) {
      List<Range> ranges = regions.get(i).ranges();
      for (int at = 0; at < ranges.size(); at++) {
        Range range = ranges.get(at);
        out.int64(range.lower());
        out.int64(range.upper());
        out.int32(range.dimension());
        out.uint8(at == ranges.size() - 1 ? 1 : 0);
      }
    }
  }

  @NotInlined
  private void put(@Nullable LogicalTime<?, ?> time) {
    out.counted(time == null ? Passel.NO_BYTES : TimeType.encode(time));
  }

  private static int strictness(@Nullable Bound bound) {
    return bound != null && bound.strict() ? 1 : 0;
  }
}
