package org.tactus.plus.sharedstate;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.AttributeHandleValueMapFactory;
import hla.rti1516e.FederateAmbassador.SupplementalReflectInfo;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.RegionHandleSet;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tactus.plus.delivery.Copies;
import org.tactus.plus.forwarding.Callback;
import org.tactus.plus.sharedstate.ReadFailure.Reason;

/** Turns answered reads into the federate's callbacks. */
final class Answers {
  /** An answer is never retracted, but the callback for timestamp order must have a handle. */
  private record Unretractable(long read) implements MessageRetractionHandle {}

  private static final class NoSupplement implements SupplementalReflectInfo {
    @Override
    public boolean hasProducingFederate() {
      return false;
    }

    @Override
    public boolean hasSentRegions() {
      return false;
    }

    @Override
    public @Nullable FederateHandle getProducingFederate() {
      return null;
    }

    @Override
    public @Nullable RegionHandleSet getSentRegions() {
      return null;
    }
  }

  private static final SupplementalReflectInfo NO_SUPPLEMENT = new NoSupplement();

  private final AttributeHandleValueMapFactory maps;
  private final TransportationTypeHandle reliable;
  private final Consumer<ReadFailure> onFailure;
  private final Tally tally;

  Answers(RTIambassador rti, Consumer<ReadFailure> onFailure, Tally tally) throws RTIexception {
    maps = rti.getAttributeHandleValueMapFactory();
    reliable = rti.getTransportationTypeHandleFactory().getHLAdefaultReliable();
    this.onFailure = onFailure;
    this.tally = tally;
  }

  /** One reflection of the values found, with the latest write's tag; then the failures. */
  Callback callbackFor(ReadGroup group) {
    AttributeHandleValueMap values = maps.create(group.reads.size());
    List<ReadFailure> failures = new ArrayList<>(0);
    Write latest = null;
    for (Read read : group.reads) {
      if (read.outcome instanceof Write write && write.value() != null) {
        values.put(read.variable().attribute(), write.value().clone());
        latest = latest == null || write.time().isAfter(latest.time()) ? write : latest;
      } else if (read.outcome instanceof Outcome.Failed failed
          && !isLeftOut(group, failed.reason())) {
        failures.add(failure(read, failed.reason()));
      }
    }
    tally.failedReads += failures.size();
    byte[] tag = Copies.ofTag(latest == null ? null : latest.tag());
    return federate -> {
      if (!values.isEmpty()) {
        federate.reflectAttributeValues(
            group.instance.handle(),
            values,
            tag,
            OrderType.TIMESTAMP,
            reliable,
            group.time.value(),
            OrderType.TIMESTAMP,
            new Unretractable(group.number),
            NO_SUPPLEMENT);
      }
      failures.forEach(onFailure);
    };
  }

  /** Registration ignores logical time, so a known instance need not exist at the read's time. */
  private static boolean isLeftOut(ReadGroup group, Reason reason) {
    return group.isByClass && (reason == Reason.NO_VALUE || reason == Reason.DELETED);
  }

  private static ReadFailure failure(Read read, Reason reason) {
    Catalogue.Instance instance = read.group.instance;
    AttributeHandle attribute = read.variable().attribute();
    String message =
        "Cannot read %s at time %s: %s"
            .formatted(instance.describe(attribute), read.time(), reason.explanation());
    return new ReadFailure(instance.handle(), attribute, read.time().value(), reason, message);
  }
}
