package org.tactus.rti.executive.mom;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.tactus.fom.model.InteractionClass;
import org.tactus.rti.executive.federation.Federation;
import org.tactus.rti.executive.federation.Member;
import org.tactus.rti.executive.federation.SynchronizationPoints;
import org.tactus.rti.executive.object.Instance;
import org.tactus.rti.executive.object.Instances;
import org.tactus.rti.executive.object.ObjectParts;
import org.tactus.rti.executive.ownership.Ownership;
import org.tactus.rti.executive.time.Timekeeper;
import org.tactus.rti.interest.Interest;
import org.tactus.rti.interest.Selection;
import org.tactus.rti.mom.Mim;
import org.tactus.rti.mom.MomData;
import org.tactus.rti.mom.MomFailure;
import org.tactus.rti.mom.MomParameters;
import org.tactus.rti.wire.MomMessages.Datum;
import org.tactus.rti.wire.MomMessages.Invocation;
import org.tactus.rti.wire.MomMessages.Order;
import org.tactus.rti.wire.MomMessages.Report;
import org.tactus.rti.wire.Passel;

/** The management object model of one federation. Unused, it costs a few comparisons a cycle. */
public final class Mom {
  /** The reports that a local component makes about its own federate. */
  private static final Set<String> LOCAL_REPORTS =
      Set.of(
          "HLAreportException",
          "HLAreportMOMexception",
          "HLAreportUpdatesSent",
          "HLAreportReflectionsReceived",
          "HLAreportInteractionsSent",
          "HLAreportInteractionsReceived",
          "HLAreportObjectInstancesUpdated",
          "HLAreportObjectInstancesReflected",
          "HLAreportObjectInstancesThatCanBeDeleted");

  private final Federation federation;
  private final Instances instances;
  private final Timekeeper timekeeper;
  private final Outlet outlet;
  private final FederationObject whole;
  private final FederateObjects federates;
  private final Requests requests;
  private final Adjustments adjustments;

  public Mom(
      Federation federation,
      ObjectParts objects,
      Timekeeper timekeeper,
      Ownership ownership,
      SynchronizationPoints points,
      Managed managed) {
    this.federation = federation;
    instances = objects.instances();
    this.timekeeper = timekeeper;
    outlet = new Outlet(federation, objects);
    whole = new FederationObject(federation, objects, managed, outlet);
    federates = new FederateObjects(federation, objects, timekeeper, managed, outlet);
    requests = new Requests(federation, objects.instances(), points, managed, outlet);
    adjustments = new Adjustments(federation, objects, ownership, federates, managed);
    for (String path : Mim.orders()) {
      int id = Objects.requireNonNull(federation.model().interactionClass(path)).id();
      federation
          .rti()
          .subscriptions()
          .set(
              federation.model(), Selection.ofInteraction(id, List.of()), Interest.unreduced(true));
    }
    objects.router().onInteractionForRti(this::receive);
    objects.valueRequests().onRequestOfRti(this::provide);
    objects.scope().onScopeOfRti(this::scopeChanged);
    federation.calls().on(Report.class, this::relay);
    federation.calls().on(Invocation.class, outlet::report);
  }

  /** Registers the federation's instance. Restored parts have it already. */
  public void start() {
    whole.register();
  }

  public void joined(Member member) {
    federates.joined(member);
    whole.membersChanged();
  }

  /** 4.1.5: to be called before the member is resigned. */
  public void lost(Member member, String fault) {
    outlet.report(
        member,
        "HLAreportFederateLost",
        new Datum("HLAfederateName", MomData.text(member.name())),
        new Datum("HLAtimeStamp", MomData.time(timekeeper.clock(member).now())),
        new Datum("HLAfaultDescription", MomData.text(fault)));
  }

  /** To be called once the member is out of the federation. */
  public void resigned(Member member) {
    federates.resigned(member);
    whole.membersChanged();
  }

  public void endCycle(long nowNs) {
    whole.endCycle();
    federates.endCycle(nowNs);
  }

  public List<FederateObjects.Timing> save() {
    return federates.save();
  }

  public void restore(List<FederateObjects.Timing> timings) {
    requireSaved(FederationObject.NAME, Mim.FEDERATION);
    federation.members().forEach(each -> requireSaved(FederateObjects.nameOf(each), Mim.FEDERATE));
    federates.restore(timings);
  }

  private void requireSaved(String name, String path) {
    Instance instance = instances.named(name);
    if (instance == null
        || !instance.registeredClass().equals(federation.model().objectClass(path))) {
      throw new IllegalArgumentException("the save lacks the MOM's instance " + name);
    }
  }

  private void provide(Instance instance, BitSet positions) {
    if (whole.is(instance)) {
      whole.provide(instance, positions);
    } else {
      federates.provide(instance, positions);
    }
  }

  private void scopeChanged(Instance instance) {
    if (!whole.is(instance)) {
      federates.scopeChanged(instance);
    }
  }

  private void relay(Member member, Report report) {
    if (!LOCAL_REPORTS.contains(report.name())) {
      throw new IllegalArgumentException("a MOM report that is not the federate's to make");
    }
    outlet.report(member, report);
  }

  /** 11.3.1: a FOM's subclass counts as the predefined class, without its added parameters. */
  private void receive(Member sender, Passel passel) {
    InteractionClass sent = federation.interactionClass((int) passel.subject);
    InteractionClass type =
        Objects.requireNonNull(federation.rti().subscriptions().candidate(sent, List.of()));
    List<Datum> data = new ArrayList<>();
    for (int i = 0; i < passel.count(); i++) {
      if (passel.position(i) < type.parameters().size()) {
        data.add(new Datum(type.parameters().get(passel.position(i)).name(), passel.value(i)));
      }
    }
    MomParameters parameters = new MomParameters(data, federation.timeType());
    Member about = sender;
    try {
      if (type.name().contains(Mim.FEDERATION)) {
        actOnFederation(Mim.simpleName(type.name()), parameters);
      } else {
        about = target(parameters);
        actOn(about, new Order(type.name(), data), parameters);
      }
    } catch (MomFailure failure) {
      outlet.report(about, failure.report(type.name()));
    }
  }

  private Member target(MomParameters parameters) throws MomFailure {
    int id = parameters.federate().id();
    Member member = federation.member(id);
    if (member == null || member.isRti()) {
      throw MomFailure.ofPrecondition("No joined federate has the handle " + id);
    }
    return member;
  }

  private void actOnFederation(String name, MomParameters parameters) throws MomFailure {
    switch (name) {
      case "HLAsetSwitches" -> adjustments.autoProvide(parameters);
      case "HLArequestSynchronizationPoints" -> requests.points();
      case "HLArequestSynchronizationPointStatus" -> requests.pointStatus(parameters);
      case "HLArequestFOMmoduleData" -> requests.federationModule(parameters);
      case "HLArequestMIMdata" -> requests.mim();
      default -> throw new IllegalStateException("no action for " + name);
    }
  }

  private void actOn(Member member, Order order, MomParameters parameters) throws MomFailure {
    switch (Mim.simpleName(order.interaction())) {
      case "HLAsetTiming" -> adjustments.timing(member, parameters);
      case "HLAmodifyAttributeState" -> adjustments.attributeState(member, parameters);
      case "HLAsetServiceReporting" -> adjustments.serviceReporting(member, parameters);
      case "HLAsetExceptionReporting" -> adjustments.exceptionReporting(member, parameters);
      case "HLAsetSwitches" -> adjustments.switches(member, parameters);
      case "HLAresignFederationExecution" -> adjustments.resign(member, parameters);
      case "HLArequestPublications" -> requests.publications(member);
      case "HLArequestSubscriptions" -> requests.subscriptions(member);
      case "HLArequestObjectInstanceInformation" -> requests.instance(member, parameters);
      case "HLArequestFOMmoduleData" -> requests.module(member, parameters);
      default -> federation.tell(member, order);
    }
  }
}
