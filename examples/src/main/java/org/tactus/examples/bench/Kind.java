package org.tactus.examples.bench;

import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIexception;
import java.util.Locale;

/** What a scenario measures. */
enum Kind {
  LATENCY("us/round trip"),
  THROUGHPUT("updates/s"),
  STEPS("steps/s"),
  PHOLD("events/s"),
  CREEP("events/s"),
  OBJECTS("instances/s");

  final String unit;

  Kind(String unit) {
    this.unit = unit;
  }

  Workload workload(RTIambassador rti, Job job) throws RTIexception {
    return switch (this) {
      case LATENCY -> new RoundTrips(rti, job);
      case THROUGHPUT -> new Updates(rti, job);
      case STEPS -> new Steps(rti, job);
      case PHOLD -> Events.dense(rti, job);
      case CREEP -> Events.sparse(rti, job);
      case OBJECTS -> new Registrations(rti, job);
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
