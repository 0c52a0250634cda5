package org.tactus.rti.executive.object;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.tactus.fom.model.InteractionClass;
import org.tactus.rti.executive.federation.Calls;
import org.tactus.rti.executive.federation.Federation;
import org.tactus.rti.executive.federation.Member;
import org.tactus.rti.wire.ObjectMessages.AttributeTransport;
import org.tactus.rti.wire.ObjectMessages.AttributeTransportReport;
import org.tactus.rti.wire.ObjectMessages.InteractionTransport;
import org.tactus.rti.wire.ObjectMessages.InteractionTransportReport;

/** 6.23 to 6.30: remembers changed transportation types, so that others can ask for them. */
public final class Transportations {
  private final Federation federation;
  private final Instances instances;

  /** By federate, then by interaction class. */
  private final Map<Integer, Map<Integer, Integer>> interactions = new TreeMap<>();

  public Transportations(Federation federation, Instances instances) {
    this.federation = federation;
    this.instances = instances;
    Calls<Member> calls = federation.calls();
    calls.on(AttributeTransport.class, this::changeAttributes);
    calls.on(InteractionTransport.class, this::changeInteraction);
    calls.on(AttributeTransportReport.class, this::queryAttribute);
    calls.on(InteractionTransportReport.class, this::queryInteraction);
  }

  /** A class that is published anew starts from the FDD's type. */
  public void unpublished(Member member, int interactionClass) {
    changesOf(member.id()).remove(interactionClass);
  }

  public void resigned(Member member) {
    interactions.remove(member.id());
  }

  public List<InteractionTransportReport> save() {
    List<InteractionTransportReport> saved = new ArrayList<>();
    interactions.forEach(
        (federate, changes) ->
            changes.forEach(
                (type, way) -> saved.add(new InteractionTransportReport(federate, type, way))));
    return saved;
  }

  public void restore(List<InteractionTransportReport> saved) {
    saved.forEach(
        each -> changesOf(each.federate()).put(each.interactionClass(), each.transportation()));
  }

  private void changeAttributes(Member caller, AttributeTransport change) {
    int transportation = checked(change.transportation());
    Knower knower = instances.knower(change.instance(), caller);
    if (knower != null) {
      knower.transportations = new TreeMap<>(knower.transportations);
      for (int position : knower.checked(change.positions())) {
        knower.transportations.put(position, transportation);
      }
      federation.tell(caller, change);
    }
  }

  private void changeInteraction(Member caller, InteractionTransport change) {
    int type = federation.interactionClass(change.interactionClass()).id();
    changesOf(caller.id()).put(type, checked(change.transportation()));
    federation.tell(caller, change);
  }

  private void queryAttribute(Member caller, AttributeTransportReport query) {
    Instance instance = instances.get(query.instance());
    if (instance == null) {
      return;
    }
    int position = query.position();
    int type = instance.registeredClass().attributes().get(position).transportation().id();
    Member owner = instance.owner(position);
    Knower knower = owner == null ? null : instance.knower(owner);
    type = knower == null ? type : knower.transportations.getOrDefault(position, type);
    federation.tell(caller, new AttributeTransportReport(instance.id(), position, type));
  }

  private void queryInteraction(Member caller, InteractionTransportReport query) {
    InteractionClass sent = federation.interactionClass(query.interactionClass());
    int type =
        interactions
            .getOrDefault(query.federate(), Map.of())
            .getOrDefault(sent.id(), sent.transportation().id());
    federation.tell(caller, new InteractionTransportReport(query.federate(), sent.id(), type));
  }

  private Map<Integer, Integer> changesOf(int federate) {
    return interactions.computeIfAbsent(federate, absent -> new TreeMap<>());
  }

  private int checked(int transportation) {
    return Objects.requireNonNull(federation.model().transportation(transportation)).id();
  }
}
