package org.tactus.plus.sharedstate;

import hla.rti1516e.FederateHandle;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The interaction that carries the wrappers' messages, and what waits to be sent on it. */
final class Channel {
  private static final byte[] NO_TAG = {};

  /**
   * After this long, a message no longer waits for the grant that would let it have a timestamp.
   */
  private static final long LONGEST_HOLD_NS = 10_000_000;

  private record Stamped(Message message, Moment time) {}

  private final RTIambassador rti;
  private final FederateHandle self;
  private final Advancer advancer;
  private final InteractionClassHandle interaction;
  private final ParameterHandle body;
  private final Decoder decoder;
  private final List<Message> unstamped = new ArrayList<>();
  private final List<Stamped> stamped = new ArrayList<>();
  private long heldSinceNs;

  Channel(RTIambassador rti, FederateHandle self, Advancer advancer, String name)
      throws RTIexception {
    this.rti = rti;
    this.self = self;
    this.advancer = advancer;
    decoder = new Decoder(rti);
    interaction = rti.getInteractionClassHandle(name);
    body = rti.getParameterHandle(interaction, "Body");
    rti.publishInteractionClass(interaction);
    rti.subscribeInteractionClass(interaction);
  }

  FederateHandle self() {
    return self;
  }

  boolean is(InteractionClassHandle other) {
    return interaction.equals(other);
  }

  Message.Batch decode(ParameterHandleValueMap parameters) throws RTIexception {
    return decoder.decode(parameters.getOrDefault(body, NO_TAG));
  }

  /** Queues a message for receive order. */
  void send(Message message) {
    unstamped.add(message);
  }

  /** Queues a message about a read. In lock step it travels at the read's time, where it can. */
  void sendAt(Moment time, Message message) {
    if (!advancer.isInLockStep()) {
      send(message);
      return;
    }
    if (stamped.isEmpty()) {
      heldSinceNs = System.nanoTime();
    }
    stamped.add(new Stamped(message, time));
  }

  boolean hasBacklog() {
    return !unstamped.isEmpty() || !stamped.isEmpty();
  }

  /** Sends what is queued, with the earliest time that this federate may still read. */
  void flush(@Nullable Moment readsFrom) throws RTIexception {
    List<Message> timed = stamped.isEmpty() || mustHold() ? List.of() : sortOutStamped();
    if (!unstamped.isEmpty()) {
      rti.sendInteraction(interaction, encode(readsFrom, unstamped), NO_TAG);
      unstamped.clear();
    }
    if (!timed.isEmpty()) {
      rti.sendInteraction(interaction, encode(readsFrom, timed), NO_TAG, advancer.time().value());
      stamped.clear();
    }
  }

  /** 8.1.6: while a request is pending, nothing can be sent at the time that it started from. */
  private boolean mustHold() {
    return advancer.isAboutToBeGranted()
        || (advancer.isAwaitingAnswer() && System.nanoTime() - heldSinceNs < LONGEST_HOLD_NS);
  }

  /** Returns the messages that can have their timestamp, and moves the rest to receive order. */
  private List<Message> sortOutStamped() {
    List<Message> timed = new ArrayList<>();
    for (Iterator<Stamped> each = stamped.iterator(); each.hasNext(); ) {
      Stamped next = each.next();
      if (advancer.canSendAt(next.time())) {
        timed.add(next.message());
      } else {
        unstamped.add(next.message());
        each.remove();
      }
    }
    return timed;
  }

  private ParameterHandleValueMap encode(@Nullable Moment readsFrom, List<Message> messages)
      throws RTIexception {
    ParameterHandleValueMap parameters = rti.getParameterHandleValueMapFactory().create(1);
    parameters.put(body, Encoder.encode(new Message.Batch(self, readsFrom, messages)));
    return parameters;
  }
}
