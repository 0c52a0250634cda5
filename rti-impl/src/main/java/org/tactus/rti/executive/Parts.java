package org.tactus.rti.executive;

import hla.rti1516e.ResignAction;
import java.util.List;
import java.util.Map;
import org.tactus.rti.executive.ddm.Regions;
import org.tactus.rti.executive.declaration.ClassAdvisories;
import org.tactus.rti.executive.declaration.Declarations;
import org.tactus.rti.executive.federation.Federation;
import org.tactus.rti.executive.federation.Member;
import org.tactus.rti.executive.federation.SynchronizationPoints;
import org.tactus.rti.executive.mom.FederateObjects;
import org.tactus.rti.executive.mom.Managed;
import org.tactus.rti.executive.mom.Mom;
import org.tactus.rti.executive.object.Instance;
import org.tactus.rti.executive.object.ObjectParts;
import org.tactus.rti.executive.ownership.Ownership;
import org.tactus.rti.executive.time.Timekeeper;

/** All of a federation execution that a save holds, wired together. A restore replaces it whole. */
public record Parts(
    Federation federation,
    SynchronizationPoints points,
    Timekeeper timekeeper,
    ObjectParts objects,
    Ownership ownership,
    Regions regions,
    ClassAdvisories advisories,
    Declarations declarations,
    Mom mom) {

  /** The executive's share of a save. */
  record State(
      Federation.State federation,
      List<SynchronizationPoints.Point> points,
      List<Timekeeper.State> clocks,
      ObjectParts.State objects,
      Ownership.State ownership,
      List<ClassAdvisories.Relevant> advisories,
      List<FederateObjects.Timing> timings) {}

  static Parts of(Federation federation, Managed managed) {
    SynchronizationPoints points = new SynchronizationPoints(federation);
    Timekeeper timekeeper = new Timekeeper(federation);
    ObjectParts objects = ObjectParts.of(federation, timekeeper);
    Ownership ownership = new Ownership(federation, objects.instances(), objects.scope());
    Regions regions = new Regions(federation, objects.instances(), objects.scope());
    ClassAdvisories advisories = new ClassAdvisories(federation);
    return new Parts(
        federation,
        points,
        timekeeper,
        objects,
        ownership,
        regions,
        advisories,
        new Declarations(federation, objects, ownership, regions, advisories),
        new Mom(federation, objects, timekeeper, ownership, points, managed));
  }

  void joined(Member member) {
    timekeeper.joined(member);
    points.joined(member);
    mom.joined(member);
  }

  /** 4.10: whatever the action leaves a member owning is divested, since it cannot keep it. */
  void resign(Member member, ResignAction action) {
    member.resign();
    boolean deletes =
        action == ResignAction.DELETE_OBJECTS
            || action == ResignAction.DELETE_OBJECTS_THEN_DIVEST
            || action == ResignAction.CANCEL_THEN_DELETE_THEN_DIVEST;
    ownership.cancelAcquisitions(member);
    for (Instance instance : deletes ? objects.instances().all() : List.<Instance>of()) {
      objects.deletions().delete(member, instance);
    }
    List<Instance> remaining = objects.instances().all();
    remaining.forEach(instance -> ownership.divest(instance, member, instance.ownedBy(member)));
    objects.registrations().resigned(member, remaining);
    objects.delivery().resigned(member);
    objects.transportations().resigned(member);
    objects.router().audiencesChanged();
    regions.resigned(member);
    timekeeper.resigned(member);
    federation.remove(member);
    advisories.resigned(member);
    points.resigned(member);
    mom.resigned(member);
  }

  void endCycle(long nowNs) {
    timekeeper.endCycle();
    objects.deletions().endCycle();
    mom.endCycle(nowNs);
  }

  State save() {
    return new State(
        federation.save(),
        points.pending(),
        timekeeper.save(),
        objects.save(),
        ownership.save(),
        advisories.save(),
        mom.save());
  }

  void restore(State state, Map<Integer, Integer> links) {
    federation.restore(state.federation(), links);
    points.restore(state.points());
    timekeeper.restore(state.clocks());
    objects.restore(federation, state.objects());
    ownership.restore(state.ownership());
    regions.restore();
    advisories.restore(state.advisories());
    mom.restore(state.timings());
  }
}
