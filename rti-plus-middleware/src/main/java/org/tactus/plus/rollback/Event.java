package org.tactus.plus.rollback;

import hla.rti1516e.FederateAmbassador.SupplementalReceiveInfo;
import hla.rti1516e.FederateAmbassador.SupplementalReflectInfo;
import hla.rti1516e.MessageRetractionHandle;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A reflection, interaction or removal that came in timestamp order. */
final class Event implements Comparable<Event> {
  final Call callback;
  final Time time;
  final MessageRetractionHandle handle;
  private final long sender;
  private final long arrival;

  /** Whether its sender has taken it back. */
  boolean retracted;

  /** Another part of the same update, which the RTI split and gave the same handle. */
  @Nullable Event passel;

  Event(Call callback, long arrival) {
    this.callback = callback;
    this.time = Objects.requireNonNull(callback.time());
    this.handle = callback.get(MessageRetractionHandle.class);
    this.sender = handle instanceof Comparable ? 0 : senderOf(callback);
    this.arrival = arrival;
  }

  /** The standard leaves ties open. Handles that compare give the RTI's own order for them. */
  @Override
  @SuppressWarnings("unchecked") // All handles of one RTI have one class.
  public int compareTo(Event other) {
    int order = time.compareTo(other.time);
    if (order == 0) {
      order =
          handle instanceof Comparable<?> comparable
              ? ((Comparable<Object>) comparable).compareTo(other.handle)
              : Long.compare(sender, other.sender);
    }
    return order != 0 ? order : Long.compare(arrival, other.arrival);
  }

  /** A number for the sender that is the same in every run, or 0 if the RTI does not convey it. */
  private static long senderOf(Call callback) {
    SupplementalReceiveInfo received = callback.find(SupplementalReceiveInfo.class);
    if (received != null && received.hasProducingFederate()) {
      return received.getProducingFederate().hashCode();
    }
    SupplementalReflectInfo reflected = callback.find(SupplementalReflectInfo.class);
    return reflected != null && reflected.hasProducingFederate()
        ? reflected.getProducingFederate().hashCode()
        : 0;
  }
}
