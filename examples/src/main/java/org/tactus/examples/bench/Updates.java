package org.tactus.examples.bench;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.RTIexception;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** The leader updates one attribute as fast as it can, and each of the others gets every update. */
final class Updates extends Workload {
  private final AtomicLong received = new AtomicLong();
  private final ObjectClassHandle stream = rti.getObjectClassHandle("Stream");
  private final AttributeHandle data = rti.getAttributeHandle(stream, "Data");
  private @Nullable ObjectInstanceHandle instance;
  private volatile long due;

  Updates(RTIambassador rti, Job job) throws RTIexception {
    super(rti, job);
  }

  @Override
  void declare() throws RTIexception {
    if (leads()) {
      rti.publishObjectClassAttributes(stream, setOf(data));
    } else {
      rti.subscribeObjectClassAttributes(stream, setOf(data));
    }
  }

  @Override
  long round(int size) throws RTIexception {
    long first = due;
    due = first + size;
    if (leads()) {
      if (instance == null) {
        instance = rti.registerObjectInstance(stream);
      }
      for (long number = first; number < first + size; number++) {
        AttributeHandleValueMap update = rti.getAttributeHandleValueMapFactory().create(1);
        update.put(data, Payload.of(number));
        rti.updateAttributeValues(instance, update, NO_TAG);
      }
    } else {
      await(() -> received.get() >= due);
    }
    return (long) size * (seat().of() - 1);
  }

  @Override
  public void reflectAttributeValues(
      ObjectInstanceHandle instance,
      AttributeHandleValueMap update,
      byte[] tag,
      OrderType sentOrder,
      TransportationTypeHandle transport,
      SupplementalReflectInfo info) {
    long count = received.incrementAndGet();
    expect("update", count - 1, Payload.number(update.get(data), 0));
    if (count == due) {
      wake();
    }
  }
}
