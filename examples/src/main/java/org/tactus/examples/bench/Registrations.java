package org.tactus.examples.bench;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIexception;
import java.util.concurrent.atomic.AtomicLong;

/** The leader registers instances, and each of the others discovers them all. */
final class Registrations extends Workload {
  private final AtomicLong discovered = new AtomicLong();
  private final ObjectClassHandle stream = rti.getObjectClassHandle("Stream");
  private volatile long due;

  Registrations(RTIambassador rti, Job job) throws RTIexception {
    super(rti, job);
  }

  @Override
  void declare() throws RTIexception {
    AttributeHandleSet attributes = setOf(rti.getAttributeHandle(stream, "Data"));
    if (leads()) {
      rti.publishObjectClassAttributes(stream, attributes);
    } else {
      rti.subscribeObjectClassAttributes(stream, attributes);
    }
  }

  @Override
  int maxRoundSize() {
    return 100_000;
  }

  @Override
  long round(int size) throws RTIexception {
    if (leads()) {
      for (int i = 0; i < size; i++) {
        rti.registerObjectInstance(stream);
      }
    } else {
      long total = due + size;
      due = total;
      await(() -> discovered.get() >= total);
      expect("a discovery count of", total, discovered.get());
    }
    return size;
  }

  @Override
  public void discoverObjectInstance(
      ObjectInstanceHandle instance, ObjectClassHandle type, String name) {
    if (discovered.incrementAndGet() >= due) {
      wake();
    }
  }

  @Override
  public void discoverObjectInstance(
      ObjectInstanceHandle instance, ObjectClassHandle type, String name, FederateHandle producer) {
    discoverObjectInstance(instance, type, name);
  }
}
