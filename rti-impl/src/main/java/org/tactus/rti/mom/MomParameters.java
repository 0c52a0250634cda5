package org.tactus.rti.mom;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.LogicalTimeInterval;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.encoding.DecoderException;
import hla.rti1516e.encoding.HLAunicodeString;
import hla.rti1516e.exceptions.CouldNotDecode;
import hla.rti1516e.exceptions.RTIexception;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
  private interface Decoder<T> {
    T decode(byte[] bytes) throws DecoderException, RTIexception;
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
    int number = read(name, "a 32-bit integer", bytes -> exactly(bytes, Integer.BYTES).getInt());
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
        bytes -> {
          HLAunicodeString text = new StandardEncoderFactory().createHLAunicodeString();
          text.decode(bytes);
          return text.getValue();
        });
  }

  public byte[] opaque(String name) throws MomFailure {
    return read(name, "HLAopaqueData", MomParameters::content);
  }

  public LogicalTime<?, ?> time() throws MomFailure {
    return read(
        "HLAtimeStamp",
        "a counted " + timeType.name(),
        bytes -> timeType.decodeTime(content(bytes)));
  }

  /** The time, or null if it is omitted or empty. */
  public @Nullable LogicalTime<?, ?> optionalTime() throws MomFailure {
    return has("HLAtimeStamp") && opaque("HLAtimeStamp").length > 0 ? time() : null;
  }

  public LogicalTimeInterval<?> lookahead() throws MomFailure {
    return read(
        "HLAlookahead",
        "a counted time interval",
        bytes -> timeType.decodeInterval(content(bytes)));
  }

  public FederateId federate() throws MomFailure {
    return read(
        "HLAfederate",
        "a federate's handle",
        bytes -> (FederateId) HandleFactories.FEDERATE.decode(bytes, 0));
  }

  public InstanceId instance() throws MomFailure {
    return read(
        "HLAobjectInstance",
        "an instance's handle",
        bytes -> (InstanceId) HandleFactories.INSTANCE.decode(bytes, 0));
  }

  public ObjectClassHandle objectClass() throws MomFailure {
    return read(
        "HLAobjectClass",
        "an object class's handle",
        bytes -> HandleFactories.OBJECT_CLASS.decode(bytes, 0));
  }

  public InteractionClassHandle interactionClass() throws MomFailure {
    return read(
        "HLAinteractionClass",
        "an interaction class's handle",
        bytes -> HandleFactories.INTERACTION_CLASS.decode(bytes, 0));
  }

  public AttributeId attribute() throws MomFailure {
    return read(
        "HLAattribute",
        "an attribute's handle",
        bytes -> (AttributeId) HandleFactories.ATTRIBUTE.decode(bytes, 0));
  }

  public AttributeHandleSet attributes() throws MomFailure {
    return read(
        "HLAattributeList",
        "a list of attributes' handles",
        bytes -> {
          AttributeHandleSet handles = new AttributeSet();
          int offset = Integer.BYTES;
          for (int left = ByteBuffer.wrap(bytes).getInt(); left != 0; left--) {
            AttributeHandle handle = HandleFactories.ATTRIBUTE.decode(bytes, offset);
            handles.add(handle);
            offset += handle.encodedLength();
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
      return decoder.decode(bytes);
    } catch (RTIexception | DecoderException | RuntimeException e) {
      throw MomFailure.ofParameter(name, "is not %s (%d bytes)".formatted(kind, bytes.length));
    }
  }

  private static byte[] content(byte[] bytes) throws CouldNotDecode {
    exactly(bytes, Integer.BYTES + ByteBuffer.wrap(bytes).getInt());
    return Arrays.copyOfRange(bytes, Integer.BYTES, bytes.length);
  }

  private static ByteBuffer exactly(byte[] bytes, int length) throws CouldNotDecode {
    if (bytes.length != length) {
      throw new CouldNotDecode("Expected " + length + " bytes");
    }
    return ByteBuffer.wrap(bytes);
  }
}
