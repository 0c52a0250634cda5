package org.tactus.plus.sharedstate;

import hla.rti1516e.FederateHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.exceptions.CouldNotEncode;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tactus.plus.sharedstate.Message.Answer;
import org.tactus.plus.sharedstate.Message.Batch;
import org.tactus.plus.sharedstate.Message.Claim;
import org.tactus.plus.sharedstate.Message.Discovered;
import org.tactus.plus.sharedstate.Message.Offer;
import org.tactus.plus.sharedstate.Message.Probe;
import org.tactus.plus.sharedstate.Message.Progress;
import org.tactus.plus.sharedstate.Message.Push;
import org.tactus.plus.sharedstate.Message.ReadId;
import org.tactus.plus.sharedstate.Message.Request;
import org.tactus.plus.sharedstate.Message.Segment;
import org.tactus.plus.sharedstate.Message.Watch;

/**
 * Writes a batch as bytes, big-endian. Handles, times, values and lists each have a 32-bit count in
 * front; -1 stands for none. The protocol's version is in the names of the FOM module's classes.
 */
final class Encoder {
  static final int NONE = -1;

  /** The first byte of each message is its ordinal here. */
  enum Type {
    REQUEST,
    ANSWER,
    PROBE,
    WATCH,
    PUSH,
    DISCOVERED,
    OFFER,
    CLAIM,
    PROGRESS
  }

  private ByteBuffer out = ByteBuffer.allocate(128);

  private Encoder() {}

  static byte[] encode(Batch batch) throws CouldNotEncode {
    Encoder encoder = new Encoder();
    encoder.federate(batch.sender());
    encoder.time(batch.readsFrom());
    encoder.count(batch.messages().size());
    for (Message message : batch.messages()) {
      encoder.message(message);
    }
    return Arrays.copyOf(encoder.out.array(), encoder.out.position());
  }

  private void message(Message message) throws CouldNotEncode {
    if (message instanceof Request request) {
      constant(Type.REQUEST);
      id(request.id());
      variable(request.variable());
      time(request.time());
      flag(request.pinsTime());
    } else if (message instanceof Answer answer) {
      constant(Type.ANSWER);
      id(answer.id());
      outcome(answer.outcome());
      number(answer.writes());
      ids(answer.cycle());
    } else if (message instanceof Probe probe) {
      constant(Type.PROBE);
      time(probe.time());
      ids(probe.chain());
    } else if (message instanceof Watch watch) {
      constant(Type.WATCH);
      variable(watch.variable());
      flag(watch.on());
    } else if (message instanceof Push push) {
      constant(Type.PUSH);
      time(push.frontier());
      count(push.segments().size());
      for (Segment segment : push.segments()) {
        segment(segment);
      }
    } else if (message instanceof Discovered discovered) {
      constant(Type.DISCOVERED);
      instance(discovered.instance());
    } else if (message instanceof Offer offer) {
      constant(Type.OFFER);
      segment(offer.history());
      federate(offer.latecomer());
    } else if (message instanceof Claim claim) {
      constant(Type.CLAIM);
      variable(claim.variable());
    } else {
      constant(Type.PROGRESS);
      flag(((Progress) message).wantsReplies());
    }
  }

  private void segment(Segment segment) throws CouldNotEncode {
    variable(segment.variable());
    constant(segment.part());
    flag(segment.pruned());
    time(segment.until());
    number(segment.count());
    count(segment.writes().size());
    for (Write write : segment.writes()) {
      write(write);
    }
  }

  private void outcome(Outcome outcome) throws CouldNotEncode {
    flag(outcome instanceof Write);
    if (outcome instanceof Outcome.Failed failed) {
      constant(failed.reason());
    } else {
      write((Write) outcome);
    }
  }

  private void write(Write write) throws CouldNotEncode {
    time(write.time());
    bytes(write.value());
    bytes(write.tag());
  }

  private void ids(List<ReadId> ids) {
    count(ids.size());
    ids.forEach(this::id);
  }

  private void id(ReadId id) {
    federate(id.reader());
    number(id.number());
  }

  private void variable(Variable variable) {
    instance(variable.instance());
    int offset = field(variable.attribute().encodedLength());
    variable.attribute().encode(out.array(), offset);
  }

  private void instance(ObjectInstanceHandle instance) {
    int offset = field(instance.encodedLength());
    instance.encode(out.array(), offset);
  }

  private void federate(@Nullable FederateHandle federate) {
    int offset = field(federate == null ? NONE : federate.encodedLength());
    if (federate != null) {
      federate.encode(out.array(), offset);
    }
  }

  private void time(@Nullable Moment time) throws CouldNotEncode {
    int offset = field(time == null ? NONE : time.value().encodedLength());
    if (time != null) {
      time.value().encode(out.array(), offset);
    }
  }

  private void bytes(byte @Nullable [] bytes) {
    count(bytes == null ? NONE : bytes.length);
    if (bytes != null) {
      room(bytes.length).put(bytes);
    }
  }

  /** Writes a length, skips that many bytes, and returns their offset. */
  private int field(int length) {
    count(length);
    int skipped = Math.max(length, 0);
    int offset = room(skipped).position();
    out.position(offset + skipped);
    return offset;
  }

  @SuppressWarnings("EnumOrdinal") // The protocol fixes the order, and a kept sample checks it.
  private void constant(Enum<?> constant) {
    room(1).put((byte) constant.ordinal());
  }

  private void flag(boolean flag) {
    room(1).put((byte) (flag ? 1 : 0));
  }

  private void count(int count) {
    room(Integer.BYTES).putInt(count);
  }

  private void number(long number) {
    room(Long.BYTES).putLong(number);
  }

  private ByteBuffer room(int length) {
    if (out.remaining() < length) {
      out =
          ByteBuffer.allocate(Math.max(out.capacity() * 2, out.position() + length))
              .put(out.flip());
    }
    return out;
  }
}
