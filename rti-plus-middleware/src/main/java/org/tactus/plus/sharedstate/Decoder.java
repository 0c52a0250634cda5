package org.tactus.plus.sharedstate;

import hla.rti1516e.AttributeHandleFactory;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.FederateHandleFactory;
import hla.rti1516e.LogicalTimeFactory;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.ObjectInstanceHandleFactory;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.CouldNotDecode;
import hla.rti1516e.exceptions.RTIexception;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tactus.plus.sharedstate.Message.Answer;
import org.tactus.plus.sharedstate.Message.Batch;
import org.tactus.plus.sharedstate.Message.Claim;
import org.tactus.plus.sharedstate.Message.Discovered;
import org.tactus.plus.sharedstate.Message.Offer;
import org.tactus.plus.sharedstate.Message.Part;
import org.tactus.plus.sharedstate.Message.Probe;
import org.tactus.plus.sharedstate.Message.Progress;
import org.tactus.plus.sharedstate.Message.Push;
import org.tactus.plus.sharedstate.Message.ReadId;
import org.tactus.plus.sharedstate.Message.Request;
import org.tactus.plus.sharedstate.Message.Segment;
import org.tactus.plus.sharedstate.Message.Watch;
import org.tactus.plus.sharedstate.ReadFailure.Reason;

/** Reads what {@link Encoder} writes. */
final class Decoder {
  private static final Encoder.Type[] TYPES = Encoder.Type.values();
  private static final Part[] PARTS = Part.values();
  private static final Reason[] REASONS = Reason.values();

  private final FederateHandleFactory federates;
  private final ObjectInstanceHandleFactory instances;
  private final AttributeHandleFactory attributes;
  private final LogicalTimeFactory<?, ?> times;
  private ByteBuffer in = ByteBuffer.allocate(0);

  Decoder(RTIambassador rti) throws RTIexception {
    federates = rti.getFederateHandleFactory();
    instances = rti.getObjectInstanceHandleFactory();
    attributes = rti.getAttributeHandleFactory();
    times = rti.getTimeFactory();
  }

  private interface Element<T> {
    T read() throws RTIexception;
  }

  Batch decode(byte[] bytes) throws RTIexception {
    in = ByteBuffer.wrap(bytes);
    try {
      return new Batch(federate(), isNone() ? null : time(), list(this::message));
    } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
      throw new CouldNotDecode("The message is cut short, or has an unknown constant", e);
    }
  }

  private Message message() throws RTIexception {
    return switch (TYPES[in.get()]) {
      case REQUEST -> new Request(id(), variable(), time(), flag());
      case ANSWER -> new Answer(id(), outcome(), in.getLong(), list(this::id));
      case PROBE -> new Probe(time(), list(this::id));
      case WATCH -> new Watch(variable(), flag());
      case PUSH -> new Push(time(), list(this::segment));
      case DISCOVERED -> new Discovered(instance());
      case OFFER -> new Offer(segment(), isNone() ? null : federate());
      case CLAIM -> new Claim(variable());
      case PROGRESS -> new Progress(flag());
    };
  }

  private Segment segment() throws RTIexception {
    return new Segment(
        variable(), PARTS[in.get()], flag(), time(), in.getLong(), list(this::write));
  }

  private Outcome outcome() throws RTIexception {
    return flag() ? write() : new Outcome.Failed(REASONS[in.get()]);
  }

  private Write write() throws RTIexception {
    return new Write(time(), Write.INHERITED, isNone() ? null : bytes(), bytes());
  }

  private ReadId id() throws RTIexception {
    return new ReadId(federate(), in.getLong());
  }

  private Variable variable() throws RTIexception {
    return new Variable(instance(), attributes.decode(in.array(), field()));
  }

  private ObjectInstanceHandle instance() throws RTIexception {
    return instances.decode(in.array(), field());
  }

  private FederateHandle federate() throws RTIexception {
    return federates.decode(in.array(), field());
  }

  private Moment time() throws CouldNotDecode {
    return new Moment(times.decodeTime(in.array(), field()));
  }

  private byte[] bytes() throws CouldNotDecode {
    int offset = field();
    return Arrays.copyOfRange(in.array(), offset, in.position());
  }

  private <T> List<T> list(Element<T> element) throws RTIexception {
    List<T> list = new ArrayList<>();
    for (int left = count(); left > 0; left--) {
      list.add(element.read());
    }
    return list;
  }

  /** Skips a field, and returns its offset. */
  private int field() throws CouldNotDecode {
    int length = count();
    int offset = in.position();
    in.position(offset + length);
    return offset;
  }

  private int count() throws CouldNotDecode {
    int count = in.getInt();
    if (count < 0 || count > in.remaining()) {
      throw new CouldNotDecode("A count of " + count + " does not fit the message");
    }
    return count;
  }

  /** Skips the next field if it is missing, and says so. */
  private boolean isNone() {
    boolean none = in.getInt(in.position()) == Encoder.NONE;
    if (none) {
      in.getInt();
    }
    return none;
  }

  private boolean flag() {
    return in.get() != 0;
  }
}
