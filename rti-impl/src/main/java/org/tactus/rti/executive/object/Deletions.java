package org.tactus.rti.executive.object;

import java.util.PriorityQueue;
import java.util.Queue;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.tactus.rti.clock.Bound;
import org.tactus.rti.clock.TimeType;
import org.tactus.rti.executive.federation.Federation;
import org.tactus.rti.executive.federation.Member;
import org.tactus.rti.executive.time.Timekeeper;
import org.tactus.rti.wire.ObjectMessages.Revived;
import org.tactus.rti.wire.Passel;

/**
 * 6.14: deletes instances. One deleted in timestamp order lingers until no regulator can send at
 * that time, since earlier updates may yet come, and the deletion may be retracted.
 */
public final class Deletions {
  private record Lingering(Instance instance, Instance.Doom doom) {}

  private final Federation federation;
  private final Instances instances;
  private final Delivery delivery;
  private final Scope scope;
  private final Timekeeper timekeeper;
  private final Queue<Lingering> lingering =
      new PriorityQueue<>((a, b) -> TimeType.compare(a.doom().time(), b.doom().time()));

  public Deletions(
      Federation federation,
      Instances instances,
      Delivery delivery,
      Scope scope,
      Timekeeper timekeeper) {
    this.federation = federation;
    this.instances = instances;
    this.delivery = delivery;
    this.scope = scope;
    this.timekeeper = timekeeper;
    delivery.onRetraction(this::revive);
  }

  /** Deletes in receive order on a member's behalf, if it holds the privilege. */
  public void delete(Member member, Instance instance) {
    if (instance.owner(0) == member && !instance.doomed()) {
      Passel passel = new Passel();
      passel.kind = Passel.Kind.DELETION;
      passel.subject = instance.id();
      passel.sender = member.id();
      delete(member, passel, new UnsafeBuffer(federation.writer().data(passel).toBytes()));
    }
  }

  void delete(Member sender, Passel passel, DirectBuffer frame) {
    Instance instance = instances.get(passel.subject);
    if (instance == null || instance.owner(0) != sender) {
      return;
    }
    for (Knower knower : instance.knowers) {
      if (knower.member() != sender && !knower.member().isRti()) {
        delivery.send(knower.member(), passel, frame, frame.capacity());
      }
    }
    if (passel.timestampOrder) {
      byte[] copy = new byte[frame.capacity()];
      frame.getBytes(0, copy);
      doom(instance, new Instance.Doom(sender.id(), passel.sequence, passel.timestamp(), copy));
    } else {
      instances.remove(instance);
    }
  }

  void doom(Instance instance, Instance.Doom doom) {
    instance.doom = doom;
    lingering.add(new Lingering(instance, doom));
  }

  /** Whether the instance is deleted beyond recall, so that its name is free. */
  boolean isFinal(Instance instance) {
    Instance.Doom doom = instance.doom;
    Member deleter = doom == null ? null : federation.member(doom.sender());
    Bound bound = deleter == null ? null : timekeeper.cap(deleter);
    return doom != null && (bound == null || TimeType.compare(bound.time(), doom.time()) >= 0);
  }

  public void endCycle() {
    while (!lingering.isEmpty()) {
      Bound least = timekeeper.leastBound();
      if (least != null && least.admits(lingering.element().doom().time())) {
        return;
      }
      Lingering next = lingering.remove();
      if (next.doom().equals(next.instance().doom)) {
        instances.remove(next.instance());
      }
    }
  }

  private void revive(Delivery.Sent retracted) {
    Instance instance = instances.get(retracted.deleted());
    Instance.Doom doom = instance == null ? null : instance.doom;
    if (instance == null
        || doom == null
        || doom.sender() != retracted.sender()
        || doom.sequence() != retracted.sequence()) {
      return;
    }
    instance.doom = null;
    for (Knower knower : instance.knowers) {
      Member member = knower.member();
      if (member.id() != retracted.sender()) {
        federation.tell(
            member, new Revived(instance.at(knower.knownClass()), instance.ownedBy(member)));
      }
    }
    scope.refresh(instance);
  }
}
