package org.tactus.rti.executive.declaration;

import hla.rti1516e.exceptions.FederateServiceInvocationsAreBeingReportedViaMOM;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import org.tactus.fom.model.Switch;
import org.tactus.rti.executive.ddm.Regions;
import org.tactus.rti.executive.federation.Federation;
import org.tactus.rti.executive.federation.Member;
import org.tactus.rti.executive.object.Instance;
import org.tactus.rti.executive.object.ObjectParts;
import org.tactus.rti.executive.ownership.Ownership;
import org.tactus.rti.interest.Selection;
import org.tactus.rti.interest.Subscriptions;
import org.tactus.rti.mom.Mim;
import org.tactus.rti.wire.DeclarationMessages.Publish;
import org.tactus.rti.wire.DeclarationMessages.Subscribe;

/** 5.2 to 5.9, and the subscriptions with regions of 9.8 to 9.11. */
public final class Declarations {
  private final Federation federation;
  private final ObjectParts objects;
  private final Ownership ownership;
  private final Regions regions;
  private final ClassAdvisories advisories;

  public Declarations(
      Federation federation,
      ObjectParts objects,
      Ownership ownership,
      Regions regions,
      ClassAdvisories advisories) {
    this.federation = federation;
    this.objects = objects;
    this.ownership = ownership;
    this.regions = regions;
    this.advisories = advisories;
    federation.calls().on(Publish.class, this::publish);
    federation.calls().on(Subscribe.class, this::subscribe);
  }

  private void publish(Member caller, Publish request) {
    int key = request.classKey();
    int size =
        key > 0
            ? federation.objectClass(key).attributes().size()
            : Integer.signum(federation.interactionClass(-key).id());
    if (request.positions().length() > size) {
      throw new IllegalArgumentException("a publication of an unknown attribute");
    }
    BitSet dropped = (BitSet) caller.published(key).clone();
    dropped.andNot(request.positions());
    caller.publish(key, request.positions());
    if (key > 0) {
      ownership.published(caller, key, dropped);
    } else if (!dropped.isEmpty()) {
      objects.transportations().unpublished(caller, -key);
    }
    advisories.published(caller, key);
  }

  private void subscribe(Member caller, Subscribe request)
      throws FederateServiceInvocationsAreBeingReportedViaMOM {
    if (caller.isOn(Switch.SERVICE_REPORTING) && request.interest().isPresent()) {
      int reports =
          Objects.requireNonNull(federation.model().interactionClass(Mim.SERVICE_REPORT)).id();
      if (request.selections().stream().anyMatch(each -> each.classKey() == -reports)) {
        throw new FederateServiceInvocationsAreBeingReportedViaMOM(
            "Turn service reporting off for " + caller + " before it subscribes to the reports");
      }
    }
    Set<Integer> changedClasses = new LinkedHashSet<>();
    Set<Instance> affected = new LinkedHashSet<>();
    Subscriptions subscriptions = caller.subscriptions();
    for (Selection selection : request.selections()) {
      if (subscriptions.set(federation.model(), selection, request.interest().orElse(null))) {
        changedClasses.add(selection.classKey());
      } else if (selection.classKey() > 0) {
        for (long region : selection.regions()) {
          regions.collectNear(caller, Objects.requireNonNull(subscriptions.box(region)), affected);
        }
      }
    }
    for (int key : changedClasses) {
      if (key > 0) {
        affected.addAll(objects.instances().under(key));
      } else {
        objects.router().audiencesChanged();
      }
      advisories.subscribed(key);
    }
    affected.forEach(instance -> objects.scope().refresh(instance, caller));
  }
}
