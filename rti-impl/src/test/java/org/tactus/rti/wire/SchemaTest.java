package org.tactus.rti.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.agrona.concurrent.UnsafeBuffer;
import org.junit.jupiter.api.Test;
import org.tactus.rti.clock.AdvanceKind;
import org.tactus.rti.clock.Bound;
import org.tactus.rti.clock.TimeType;
import org.tactus.rti.interest.Box;
import org.tactus.rti.interest.Range;
import org.tactus.rti.logicaltime.Integer64TimeFactory;
import org.tactus.rti.wire.ObjectMessages.Discovery;
import org.tactus.rti.wire.ObjectMessages.Forget;
import org.tactus.rti.wire.sbe.ClockEncoder;
import org.tactus.rti.wire.sbe.ControlEncoder;
import org.tactus.rti.wire.sbe.DataEncoder;
import org.tactus.rti.wire.sbe.Exchange;
import org.tactus.rti.wire.sbe.GaltEncoder;
import org.tactus.rti.wire.sbe.MessageHeaderEncoder;
import org.tactus.rti.wire.sbe.RegistrationEncoder;

/** The frame writer and reader agree, byte for byte, with the encoders that SBE generates. */
@SuppressWarnings("EnumOrdinal")
class SchemaTest {
  private final Integer64TimeFactory times = new Integer64TimeFactory();
  private final TimeType type = new TimeType(times);
  private final UnsafeBuffer expected = new UnsafeBuffer(new byte[8192]);
  private final MessageHeaderEncoder header = new MessageHeaderEncoder();
  private final FrameWriter writer = new FrameWriter();
  private final FrameReader reader = new FrameReader();

  @Test
  void data() {
    for (int seed = 0; seed < 12; seed++) {
      Passel passel = passel(seed);
      DataEncoder sbe = new DataEncoder().wrapAndApplyHeader(expected, 0, header);
      sbe.subject(passel.subject)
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
      DataEncoder.ValuesEncoder values = sbe.valuesCount(passel.count());
      for (int i = 0; i < passel.count(); i++) {
        values
            .next()
            .position(passel.position(i))
            .putValue(passel.value(i), 0, passel.value(i).length);
      }
      DataEncoder.RangesEncoder ranges = sbe.rangesCount(2 * passel.regions.size());
      for (Box box : passel.regions) {
        for (short i = 0; i < 2; i++) {
          Range range = box.ranges().get(i);
          ranges
              .next()
              .lower(range.lower())
              .upper(range.upper())
              .dimension(range.dimension())
              .last(i);
        }
      }
      byte[] time = passel.time == null ? new byte[0] : TimeType.encode(passel.time);
      sbe.putTime(time, 0, time.length).putTag(passel.tag, 0, passel.tag.length);
      check(
          "seed " + seed,
          sbe.limit(),
          passel,
          writer::data,
          in -> in.data(new Passel(), type, true));
    }
  }

  @Test
  void registration() {
    byte[] name = "Señal".getBytes(StandardCharsets.UTF_8);
    RegistrationEncoder sbe = new RegistrationEncoder().wrapAndApplyHeader(expected, 0, header);
    sbe.instance(0x1_8000_0001L)
        .objectClass(2)
        .registeredClass(3)
        .registrant(-1)
        .putName(name, 0, name.length);
    Discovery discovery = new Discovery(0x1_8000_0001L, 2, 3, -1, "Señal");
    check("registration", sbe.limit(), discovery, writer::registration, FrameReader::registration);
  }

  @Test
  void clock() {
    AdvanceKind kind = AdvanceKind.NEXT_MESSAGE;
    ClockEncoder sbe = new ClockEncoder().wrapAndApplyHeader(expected, 0, header);
    sbe.seen(7)
        .kind((short) kind.ordinal())
        .strict((short) 1)
        .putNow(time(1), 0, 8)
        .putRequest(time(2), 0, 8)
        .putEarliest(time(3), 0, 8)
        .putFloor(time(4), 0, 8)
        .putLookahead(time(5), 0, 8);
    ClockReport report =
        new ClockReport(
            kind,
            7,
            times.makeTime(1),
            times.makeTime(2),
            times.makeTime(3),
            new Bound(times.makeTime(4), true),
            times.makeInterval(5));
    check("clock", sbe.limit(), report, writer::clock, in -> in.clock(type));
  }

  @Test
  void galt() {
    GaltEncoder sbe = new GaltEncoder().wrapAndApplyHeader(expected, 0, header);
    sbe.strict((short) 1).putTime(time(9), 0, 8);
    check(
        "galt", sbe.limit(), new Bound(times.makeTime(9), true), writer::galt, in -> in.galt(type));
  }

  @Test
  void control() {
    Forget message = new Forget(5);
    byte[] body = RecordCodec.encode(message);
    ControlEncoder sbe = new ControlEncoder().wrapAndApplyHeader(expected, 0, header);
    sbe.code(RecordCodec.code(Forget.class)).exchange(Exchange.REPLY).putBody(body, 0, body.length);
    check(
        "control",
        sbe.limit(),
        message,
        each -> writer.control(Exchange.REPLY, each),
        in -> in.control(Forget.class, null));
    reader.wrap(expected, 0, sbe.limit());
    assertThat(reader.code()).isEqualTo(RecordCodec.code(Forget.class));
    assertThat(reader.exchange()).isEqualTo(Exchange.REPLY);
  }

  /** Also reads the message from the middle of either kind of memory, whole and cut short. */
  private <M> void check(
      String name,
      int length,
      M message,
      Function<M, FrameWriter> write,
      Function<FrameReader, M> read) {
    byte[] bytes = Arrays.copyOf(expected.byteArray(), length);
    assertThat(write.apply(message).toBytes()).as(name).isEqualTo(bytes);
    for (ByteBuffer memory :
        List.of(ByteBuffer.allocate(length + 9), ByteBuffer.allocateDirect(length + 9))) {
      UnsafeBuffer link = new UnsafeBuffer(memory, 1, length + 8);
      link.putBytes(3, bytes);
      reader.wrap(link, 3, length);
      assertThat(write.apply(read.apply(reader)).toBytes()).as(name).isEqualTo(bytes);
      for (int cut = 0; cut < length; cut += 1 + cut / 50) {
        int shorter = cut;
        assertThatThrownBy(
                () -> {
                  reader.wrap(link, 3, shorter);
                  write.apply(read.apply(reader)).length();
                })
            .as("%s, cut to %d", name, cut)
            .isInstanceOf(IllegalArgumentException.class);
      }
    }
  }

  private Passel passel(int seed) {
    Random random = new Random(seed);
    Passel passel = new Passel();
    passel.kind = Passel.Kind.values()[seed % 3];
    passel.subject = random.nextLong();
    passel.sequence = random.nextLong();
    passel.sender = random.nextInt();
    passel.promotedTo = random.nextInt();
    passel.transportation = random.nextInt();
    passel.timestampOrder = (seed & 1) != 0;
    passel.retractable = (seed & 2) != 0;
    passel.bestEffort = (seed & 4) != 0;
    passel.time = random.nextBoolean() ? times.makeTime(random.nextLong(Long.MAX_VALUE)) : null;
    passel.tag = bytes(random, 5);
    for (int i = seed % 4; i > 0; i--) {
      passel.add(random.nextInt(), bytes(random, 1500));
    }
    Box box = new Box(List.of(new Range(1, seed, Long.MAX_VALUE), new Range(2, 3, 4)));
    passel.regions = List.of(box, box).subList(0, random.nextInt(3));
    return passel;
  }

  private static byte[] bytes(Random random, int bound) {
    byte[] bytes = new byte[random.nextInt(bound)];
    random.nextBytes(bytes);
    return bytes;
  }

  private byte[] time(long value) {
    return TimeType.encode(times.makeTime(value));
  }
}
