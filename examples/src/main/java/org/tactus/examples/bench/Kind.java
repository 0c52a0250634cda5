package org.tactus.examples.bench;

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

  Workload workload(Job job) throws RTIexception {
    return switch (this) {
      case LATENCY -> new RoundTrips(job);
      case THROUGHPUT -> new Updates(job);
      case STEPS -> new Steps(job);
      case PHOLD -> Events.dense(job);
      case CREEP -> Events.sparse(job);
      case OBJECTS -> new Registrations(job);
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
