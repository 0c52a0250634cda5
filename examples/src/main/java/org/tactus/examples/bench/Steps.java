package org.tactus.examples.bench;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.RTIexception;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** In each time step, every federate sends one timestamped update and receives all the others'. */
@SuppressWarnings("rawtypes") // The standard's callbacks take a raw LogicalTime.
final class Steps extends Workload {
  private final AtomicLong received = new AtomicLong();
  private final ObjectClassHandle stepper = rti.getObjectClassHandle("Stepper");
  private final AttributeHandle data = rti.getAttributeHandle(stepper, "Data");
  private @Nullable ObjectInstanceHandle instance;

  Steps(RTIambassador rti, Job job) throws RTIexception {
    super(rti, job);
  }

  @Override
  void declare() throws RTIexception {
    rti.publishObjectClassAttributes(stepper, setOf(data));
    rti.subscribeObjectClassAttributes(stepper, setOf(data));
    enableTime(1);
  }

  @Override
  long round(int size) throws RTIexception {
    if (instance == null) {
      instance = rti.registerObjectInstance(stepper);
    }
    for (int i = 0; i < size; i++) {
      long next = now() + 1;
      AttributeHandleValueMap update = rti.getAttributeHandleValueMapFactory().create(1);
      update.put(data, Payload.of(next));
      rti.updateAttributeValues(instance, update, NO_TAG, time(next));
      stepTo(next);
      expect("an update count of", next * (seat().of() - 1), received.get());
    }
    return size;
  }

  /** An RTI that cannot retract calls this form. */
  @Override
  public void reflectAttributeValues(
      ObjectInstanceHandle instance,
      AttributeHandleValueMap update,
      byte[] tag,
      OrderType sentOrder,
      TransportationTypeHandle transport,
      LogicalTime time,
      OrderType receivedOrder,
      SupplementalReflectInfo info) {
    expect("an update for time", now() + 1, Payload.number(update.get(data), 0));
    received.incrementAndGet();
  }

  @Override
  public void reflectAttributeValues(
      ObjectInstanceHandle instance,
      AttributeHandleValueMap update,
      byte[] tag,
      OrderType sentOrder,
      TransportationTypeHandle transport,
      LogicalTime time,
      OrderType receivedOrder,
      MessageRetractionHandle retraction,
      SupplementalReflectInfo info) {
    reflectAttributeValues(instance, update, tag, sentOrder, transport, time, receivedOrder, info);
  }
}
