package org.tactus.rti.hla13;

import hla.rti.jlc.EncodingHelpers;
import hla.rti1516e.LogicalTimeFactory;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.time.HLAfloat64TimeFactory;
import hla.rti1516e.time.HLAinteger64TimeFactory;
import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.tactus.rti.encoding.StandardEncoderFactory;
import org.tactus.rti.handle.AttributeId;
import org.tactus.rti.handle.FederateId;
import org.tactus.rti.handle.InstanceId;
import org.tactus.rti.handle.InteractionClassId;
import org.tactus.rti.handle.ObjectClassId;

/**
 * The text that 1.3 has for each MOM value: numbers in decimal, lists with commas, pairs with a
 * slash. The value's 2010 name gives its type.
 */
final class MomFormat {
  private enum Type {
    STRING,
    STRINGS,
    NUMBER,
    CHOICE,
    TIME,
    BYTES,
    HANDLE,
    HANDLES,
    COUNTS
  }

  private static final List<String> BOOLEAN = List.of("false", "true");

  /** The names of each enumeration, by value. */
  private static final Map<String, List<String>> CHOICES =
      Map.ofEntries(
          Map.entry("HLAactive", BOOLEAN),
          Map.entry("HLAasynchronousDelivery", BOOLEAN),
          Map.entry("HLAautoProvide", BOOLEAN),
          Map.entry("HLAconveyProducingFederate", BOOLEAN),
          Map.entry("HLAconveyRegionDesignatorSets", BOOLEAN),
          Map.entry("HLAparameterError", BOOLEAN),
          Map.entry("HLAreportingState", BOOLEAN),
          Map.entry("HLAsuccessIndicator", BOOLEAN),
          Map.entry("HLAtimeConstrained", BOOLEAN),
          Map.entry("HLAtimeRegulating", BOOLEAN),
          Map.entry("HLAattributeState", List.of("unowned", "owned")),
          Map.entry("HLAfederateState", List.of("", "running", "", "saving", "", "restoring")),
          Map.entry(
              "HLAresignAction",
              List.of(
                  "",
                  "release_attributes",
                  "delete_objects",
                  "",
                  "",
                  "delete_objects_and_release_attributes",
                  "no_action")),
          Map.entry("HLAsendOrder", List.of("receive", "timestamp")),
          Map.entry("HLAtimeManagerState", List.of("idle", "advance pending")));

  private static final Map<String, String> TRANSPORTATIONS =
      Map.of("HLAreliable", "reliable", "HLAbestEffort", "best_effort");
  private static final StandardEncoderFactory ENCODERS = new StandardEncoderFactory();

  private final RTIambassador rti;

  MomFormat(RTIambassador rti) {
    this.rti = rti;
  }

  private static Type typeOf(String name) {
    return switch (name) {
      case "HLAfederate",
          "HLAfederateHandle",
          "HLAobjectInstance",
          "HLAattribute",
          "HLAobjectClass",
          "HLAinteractionClass",
          "HLAregisteredClass",
          "HLAknownClass" ->
          Type.HANDLE;
      case "HLAfederatesInFederation",
          "HLAattributeList",
          "HLAownedInstanceAttributeList",
          "HLAinteractionClassList" ->
          Type.HANDLES;
      case "HLAobjectInstanceCounts",
          "HLAupdateCounts",
          "HLAreflectCounts",
          "HLAinteractionCounts" ->
          Type.COUNTS;
      case "HLAlogicalTime",
          "HLAlookahead",
          "HLAGALT",
          "HLALITS",
          "HLAlastSaveTime",
          "HLAnextSaveTime",
          "HLAtimeStamp" ->
          Type.TIME;
      case "HLAFOMmoduleDesignatorList", "HLAreturnedArguments", "HLAsyncPoints" -> Type.STRINGS;
      case "HLAtag" -> Type.BYTES;
      default ->
          CHOICES.containsKey(name)
              ? Type.CHOICE
              : name.matches(
                      ".*(length|Sent|Received|Time|Period|Number|OfClasses|Indicator)|HLAobjectInstances.*")
                  ? Type.NUMBER
                  : Type.STRING;
    };
  }

  String decode(String name, ByteBuffer in) throws RTIexception {
    return switch (typeOf(name)) {
      case STRING -> {
        String text = string(in);
        yield name.equals("HLAtransportation") ? TRANSPORTATIONS.getOrDefault(text, text) : text;
      }
      case STRINGS -> String.join(",", strings(in));
      case NUMBER -> Integer.toString(in.getInt());
      case CHOICE -> {
        int value = in.getInt();
        List<String> names = CHOICES.getOrDefault(name, List.of());
        yield value >= 0 && value < names.size() ? names.get(value) : Integer.toString(value);
      }
      case TIME -> time(name, counted(in, 1));
      case BYTES -> new String(counted(in, 1), StandardCharsets.UTF_8);
      case HANDLE -> handle(in);
      case HANDLES, COUNTS -> handles(name, in);
    };
  }

  private String time(String name, byte[] bytes) throws RTIexception {
    if (bytes.length == 0) {
      return "";
    }
    LogicalTimeFactory<?, ?> factory = rti.getTimeFactory();
    return String.valueOf(
        name.equals("HLAlookahead")
            ? factory.decodeInterval(bytes, 0)
            : factory.decodeTime(bytes, 0));
  }

  /**
   * Counts, and the interaction classes of a subscription report, have an integer after each
   * handle.
   */
  private static String handles(String name, ByteBuffer in) {
    int count = in.getInt();
    int alone = new AttributeId(0).encodedLength();
    boolean paired = in.remaining() > (long) count * alone;
    List<String> items = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      String handle = handle(in);
      items.add(
          !paired
              ? handle
              : handle
                  + "/"
                  + (typeOf(name) == Type.COUNTS
                      ? Integer.toString(in.getInt())
                      : Boolean.toString(in.getInt() != 0)));
    }
    return String.join(",", items);
  }

  /** A handle's encoding ends with its number. */
  private static String handle(ByteBuffer in) {
    byte[] bytes = counted(in, 1);
    return bytes.length < Integer.BYTES
        ? ""
        : Integer.toString(ByteBuffer.wrap(bytes).getInt(bytes.length - Integer.BYTES));
  }

  static List<String> strings(ByteBuffer in) {
    List<String> strings = new ArrayList<>();
    for (int left = in.getInt(); left > 0; left--) {
      in.position((in.position() + Integer.BYTES - 1) & -Integer.BYTES);
      strings.add(string(in));
    }
    return strings;
  }

  private static String string(ByteBuffer in) {
    return new String(counted(in, Character.BYTES), StandardCharsets.UTF_16BE);
  }

  private static byte[] counted(ByteBuffer in, int unitLength) {
    int count = in.getInt();
    if (count < 0 || count > in.remaining() / unitLength) {
      throw new BufferUnderflowException();
    }
    byte[] bytes = new byte[count * unitLength];
    in.get(bytes);
    return bytes;
  }

  /**
   * Encodes a parameter of a request, an adjustment or a service.
   *
   * @throws IllegalArgumentException if the text is no value of the parameter's type
   */
  byte[] encode(String name, String text) throws RTIexception {
    return switch (typeOf(name)) {
      case STRING ->
          ENCODERS
              .createHLAunicodeString(
                  name.equals("HLAtransportation") ? transportation(text) : text)
              .toByteArray();
      case NUMBER -> EncodingHelpers.encodeInt(Integer.parseInt(text.strip()));
      case CHOICE -> {
        int value =
            CHOICES.getOrDefault(name, List.of()).indexOf(text.strip().toLowerCase(Locale.ROOT));
        if (value < 0 || text.isBlank()) {
          throw new IllegalArgumentException("Not one of " + CHOICES.get(name));
        }
        yield EncodingHelpers.encodeInt(value);
      }
      case TIME -> ENCODERS.createHLAopaqueData(time(text.strip())).toByteArray();
      case BYTES ->
          ENCODERS.createHLAopaqueData(text.getBytes(StandardCharsets.UTF_8)).toByteArray();
      case HANDLE -> handle(name, text);
      case HANDLES -> attributeList(text);
      case STRINGS, COUNTS -> throw new IllegalArgumentException("Only the RTI sends " + name);
    };
  }

  private static String transportation(String text) {
    return TRANSPORTATIONS.entrySet().stream()
        .filter(names -> names.getValue().equalsIgnoreCase(text.strip().replace(' ', '_')))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(text);
  }

  private byte[] time(String text) throws RTIexception {
    return switch (rti.getTimeFactory().getName()) {
      case HLAfloat64TimeFactory.NAME -> EncodingHelpers.encodeDouble(Double.parseDouble(text));
      case HLAinteger64TimeFactory.NAME -> EncodingHelpers.encodeLong(Long.parseLong(text));
      default ->
          throw new IllegalArgumentException("Only double and long times can be read from text");
    };
  }

  private byte[] attributeList(String text) throws RTIexception {
    List<String> numbers =
        Stream.of(text.split(",", -1)).filter(number -> !number.isBlank()).toList();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(EncodingHelpers.encodeInt(numbers.size()));
    for (String number : numbers) {
      out.writeBytes(handle("HLAattribute", number));
    }
    return out.toByteArray();
  }

  /** An instance may be given by its name. */
  private byte[] handle(String name, String text) throws RTIexception {
    if (name.equals("HLAobjectInstance")) {
      ObjectInstanceHandle instance =
          text.strip().matches("\\d{1,10}")
              ? new InstanceId(Long.parseLong(text.strip()))
              : rti.getObjectInstanceHandle(text);
      byte[] bytes = new byte[instance.encodedLength()];
      instance.encode(bytes, 0);
      return bytes;
    }
    int number = Integer.parseInt(text.strip());
    byte[] bytes = new byte[new AttributeId(number).encodedLength()];
    switch (name) {
      case "HLAfederate" -> new FederateId(number).encode(bytes, 0);
      case "HLAattribute" -> new AttributeId(number).encode(bytes, 0);
      case "HLAinteractionClass" -> new InteractionClassId(number).encode(bytes, 0);
      default -> new ObjectClassId(number).encode(bytes, 0);
    }
    return bytes;
  }
}
