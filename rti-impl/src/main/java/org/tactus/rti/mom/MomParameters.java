package org.tactus.rti.mom;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.LogicalTimeInterval;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.encoding.ByteWrapper;
import hla.rti1516e.encoding.DecoderException;
import hla.rti1516e.encoding.HLAunicodeString;
import hla.rti1516e.exceptions.CouldNotDecode;
import hla.rti1516e.exceptions.RTIexception;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.clock.TimeType;
import org.tactus.rti.encoding.StandardEncoderFactory;
import org.tactus.rti.handle.AttributeId;
import org.tactus.rti.handle.AttributeSet;
import org.tactus.rti.handle.FederateId;
import org.tactus.rti.handle.HandleFactories;
import org.tactus.rti.handle.InstanceId;
import org.tactus.rti.wire.MomMessages.Datum;

/** Reads the parameters of a MOM interaction, and says which is missing or malformed. */
public final class MomParameters {
  /** Takes one value from the buffer, and leaves its position behind it. */
  private interface Decoder<T> {
    T decode(ByteBuffer in) throws DecoderException, RTIexception;
  }

  private interface HandleDecoder<H> {
    H decode(byte[] bytes, int offset) throws RTIexception;
  }

  private final Map<String, byte[]> values = new HashMap<>();
  private final TimeType timeType;

  public MomParameters(List<Datum> parameters, TimeType timeType) {
    parameters.forEach(each -> values.put(each.name(), each.value()));
    this.timeType = timeType;
  }

  public boolean has(String name) {
    return values.containsKey(name);
  }

  /** A number from {@code least} to {@code most}. */
  public int number(String name, int least, int most) throws MomFailure {
    int number = read(name, "a 32-bit integer", ByteBuffer::getInt);
    if (number < least || number > most) {
      throw MomFailure.ofParameter(name, "is %d; use %d to %d".formatted(number, least, most));
    }
    return number;
  }

  public boolean flag(String name) throws MomFailure {
    return number(name, 0, 1) == 1;
  }

  /** A flag that the service lets a caller omit. */
  public boolean flagOrTrue(String name) throws MomFailure {
    return !has(name) || flag(name);
  }

  public String text(String name) throws MomFailure {
    return read(
        name,
        "an HLAunicodeString",
        in -> {
          HLAunicodeString text = new StandardEncoderFactory().createHLAunicodeString();
          text.decode(new ByteWrapper(in.array(), in.arrayOffset()));
          in.position(text.getEncodedLength());
          return text.getValue();
        });
  }

  public byte[] opaque(String name) throws MomFailure {
    return read(name, "HLAopaqueData", MomParameters::content);
  }

  public LogicalTime<?, ?> time() throws MomFailure {
    return read(
        "HLAtimeStamp", "a counted " + timeType.name(), in -> timeType.decodeTime(content(in)));
  }

  /** The time, or null if it is omitted or empty. */
  public @Nullable LogicalTime<?, ?> optionalTime() throws MomFailure {
    return has("HLAtimeStamp") && opaque("HLAtimeStamp").length > 0 ? time() : null;
  }

  public LogicalTimeInterval<?> lookahead() throws MomFailure {
    return read(
        "HLAlookahead", "a counted time interval", in -> timeType.decodeInterval(content(in)));
  }

  public FederateId federate() throws MomFailure {
    return read(
        "HLAfederate",
        "a federate's handle",
        in -> (FederateId) handle(in, HandleFactories.FEDERATE::decode));
  }

  public InstanceId instance() throws MomFailure {
    return read(
        "HLAobjectInstance",
        "an instance's handle",
        in -> (InstanceId) handle(in, HandleFactories.INSTANCE::decode));
  }

  public ObjectClassHandle objectClass() throws MomFailure {
    return read(
        "HLAobjectClass",
        "an object class's handle",
        in -> handle(in, HandleFactories.OBJECT_CLASS::decode));
  }

  public InteractionClassHandle interactionClass() throws MomFailure {
    return read(
        "HLAinteractionClass",
        "an interaction class's handle",
        in -> handle(in, HandleFactories.INTERACTION_CLASS::decode));
  }

  public AttributeId attribute() throws MomFailure {
    return read(
        "HLAattribute",
        "an attribute's handle",
        in -> (AttributeId) handle(in, HandleFactories.ATTRIBUTE::decode));
  }

  public AttributeHandleSet attributes() throws MomFailure {
    return read(
        "HLAattributeList",
        "a list of attributes' handles",
        in -> {
          AttributeHandleSet handles = new AttributeSet();
          for (int left = in.getInt(); left != 0; left--) {
            handles.add(handle(in, HandleFactories.ATTRIBUTE::decode));
          }
          return handles;
        });
  }

  private <T> T read(String name, String kind, Decoder<T> decoder) throws MomFailure {
    byte[] bytes = values.get(name);
    if (bytes == null) {
      throw MomFailure.ofParameter(name, "is missing; send " + kind);
    }
    try {
      ByteBuffer in = ByteBuffer.wrap(bytes);
      T value = decoder.decode(in);
      requireOnlyPadding(in);
      return value;
    } catch (RTIexception | DecoderException | RuntimeException e) {
      throw MomFailure.ofParameter(name, "is not %s (%d bytes)".formatted(kind, bytes.length));
    }
  }

  private static <H> H handle(ByteBuffer in, HandleDecoder<H> decoder) throws RTIexception {
    int start = in.position();
    int count = in.getInt();
    in.position(in.position() + count);
    return decoder.decode(in.array(), in.arrayOffset() + start);
  }

  private static byte[] content(ByteBuffer in) {
    int count = Objects.checkIndex(in.getInt(), in.remaining() + 1);
    byte[] content = new byte[count];
    in.get(content);
    return content;
  }

  /** Some encoders fill the last word with zeros. Anything more means that a count is wrong. */
  private static void requireOnlyPadding(ByteBuffer in) throws CouldNotDecode {
    int rest = in.remaining();
    if (rest >= Integer.BYTES || !in.equals(ByteBuffer.allocate(rest))) {
      throw new CouldNotDecode(rest + " bytes follow the value");
    }
  }
}
