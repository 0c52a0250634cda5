package org.tactus.rti.executive.ddm;

import java.util.LinkedHashSet;
import java.util.Set;
import org.tactus.rti.executive.federation.Federation;
import org.tactus.rti.executive.federation.Member;
import org.tactus.rti.executive.object.Instance;
import org.tactus.rti.executive.object.Instances;
import org.tactus.rti.executive.object.Knower;
import org.tactus.rti.executive.object.Scope;
import org.tactus.rti.interest.Association;
import org.tactus.rti.interest.Box;
import org.tactus.rti.interest.RegionIndex;
import org.tactus.rti.interest.Subscriptions;
import org.tactus.rti.wire.DeclarationMessages.Associate;
import org.tactus.rti.wire.DeclarationMessages.CommitRegions;
import org.tactus.rti.wire.DeclarationMessages.DeleteRegion;
import org.tactus.rti.wire.Ids;

/** Applies region commits and associations, and finds the instances that each one affects. */
public final class Regions {
  private final Federation federation;
  private final Instances instances;
  private final Scope scope;
  private final RegionIndex index;

  public Regions(Federation federation, Instances instances, Scope scope) {
    this.federation = federation;
    this.instances = instances;
    this.scope = scope;
    index = instances.committed();
    federation.calls().on(CommitRegions.class, this::commit);
    federation.calls().on(DeleteRegion.class, this::delete);
    federation.calls().on(Associate.class, this::associate);
  }

  /** Adds the instances that have an update region near the box. */
  public void collectNear(Box box, Set<Instance> found) {
    index.forEachNear(box, region -> collectUsers(region, found));
  }

  /** The same, but only those that a member's subscriptions could meet. */
  public void collectNear(Member subscriber, Box box, Set<Instance> found) {
    index.forEachNear(
        box, subscriber.subscriptions()::involves, region -> collectUsers(region, found));
  }

  public void resigned(Member member) {
    member.subscriptions().regions().forEach(region -> index.remove(region.id(), region.box()));
  }

  /** Indexes the regions of restored members. */
  public void restore() {
    for (Member member : federation.members()) {
      member.subscriptions().regions().forEach(region -> index.add(region.id(), region.box()));
    }
  }

  private void commit(Member caller, CommitRegions commit) {
    if (commit.regions().stream().anyMatch(region -> Ids.creator(region.id()) != caller.id())) {
      throw new IllegalArgumentException("a commit of another federate's region");
    }
    Set<Instance> moved = new LinkedHashSet<>();
    Set<Instance> near = new LinkedHashSet<>();
    for (Subscriptions.Region region : commit.regions()) {
      Box old = caller.subscriptions().commit(region.id(), region.box());
      if (old != null) {
        index.remove(region.id(), old);
      }
      index.add(region.id(), region.box());
      collectUsers(region.id(), moved);
      if (old != null && caller.subscriptions().uses(region.id())) {
        collectNear(caller, old, near);
        collectNear(caller, region.box(), near);
      }
    }
    moved.forEach(scope::refresh);
    near.forEach(instance -> scope.refresh(instance, caller));
  }

  private void delete(Member caller, DeleteRegion request) {
    Box box = caller.subscriptions().box(request.region());
    if (box != null && !caller.subscriptions().uses(request.region())) {
      index.remove(request.region(), box);
      caller.subscriptions().delete(request.region());
    }
  }

  private void associate(Member caller, Associate request) {
    Knower knower = instances.knower(request.instance(), caller);
    if (knower == null) {
      return;
    }
    request.associations().forEach(association -> knower.checked(association.positions()));
    for (Association association : request.associations()) {
      if (request.add()) {
        instances.regions().add(knower, association);
      } else {
        instances.regions().remove(knower, association);
      }
    }
    scope.refresh(knower.instance());
  }

  private void collectUsers(long region, Set<Instance> found) {
    for (Knower knower : instances.regions().holders(region)) {
      found.add(knower.instance());
    }
  }
}
