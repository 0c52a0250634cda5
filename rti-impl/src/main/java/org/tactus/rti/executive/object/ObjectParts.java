package org.tactus.rti.executive.object;

import java.util.List;
import org.tactus.rti.executive.federation.Federation;
import org.tactus.rti.executive.time.Timekeeper;
import org.tactus.rti.wire.ObjectMessages.InteractionTransportReport;

/** The pieces of one federation's object management, wired together. */
public record ObjectParts(
    Instances instances,
    Delivery delivery,
    ValueRequests valueRequests,
    Scope scope,
    Deletions deletions,
    Registrations registrations,
    Router router,
    Transportations transportations) {

  /** Object management as a save holds it. */
  public record State(
      Registrations.State registrations,
      List<InstanceState> instances,
      List<Delivery.Sent> retractable,
      List<InteractionTransportReport> transportations) {}

  public static ObjectParts of(Federation federation, Timekeeper timekeeper) {
    Instances instances = new Instances(federation);
    Delivery delivery = new Delivery(federation, timekeeper);
    ValueRequests valueRequests = new ValueRequests(federation, instances);
    Scope scope = new Scope(federation, instances, delivery, valueRequests);
    Deletions deletions = new Deletions(federation, instances, delivery, scope, timekeeper);
    return new ObjectParts(
        instances,
        delivery,
        valueRequests,
        scope,
        deletions,
        new Registrations(federation, instances, scope, deletions),
        new Router(federation, instances, delivery, deletions),
        new Transportations(federation, instances));
  }

  public State save() {
    return new State(
        registrations.save(),
        instances.all().stream().map(instance -> InstanceState.of(instance, instances)).toList(),
        delivery.save(),
        transportations.save());
  }

  public void restore(Federation federation, State state) {
    registrations.restore(state.registrations());
    state.instances().forEach(saved -> saved.restore(federation, instances, deletions));
    delivery.restore(state.retractable());
    transportations.restore(state.transportations());
  }
}
