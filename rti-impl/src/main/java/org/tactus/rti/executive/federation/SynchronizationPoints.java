package org.tactus.rti.executive.federation;

import hla.rti1516e.SynchronizationPointFailureReason;
import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tactus.rti.wire.FederationMessages.AchievePoint;
import org.tactus.rti.wire.FederationMessages.PointAnnounced;
import org.tactus.rti.wire.FederationMessages.PointRegistered;
import org.tactus.rti.wire.FederationMessages.RegisterPoint;
import org.tactus.rti.wire.FederationMessages.Synchronized;
import org.tactus.rti.wire.Limits;

/** 4.11 to 4.15: the pending synchronization points of a federation. */
public final class SynchronizationPoints {
  /**
   * A pending point, as saves and tools see it.
   *
   * @param open whether it takes in late joiners
   * @param waiting the members that have not achieved it
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Point(
      String label,
      byte[] tag,
      boolean open,
      List<Integer> members,
      List<Integer> waiting,
      List<Integer> failed) {}

  private final Federation federation;
  private final Map<String, Point> points = new LinkedHashMap<>();
  private final Map<String, Long> serials = new HashMap<>();
  private long registered;

  public SynchronizationPoints(Federation federation) {
    this.federation = federation;
    federation.calls().on(RegisterPoint.class, this::register);
    federation.calls().on(AchievePoint.class, this::achieve);
  }

  public List<Point> pending() {
    return List.copyOf(points.values());
  }

  /** Tells a pending point from an earlier one with the same label. */
  public long serial(Point point) {
    return serials.getOrDefault(point.label(), 0L);
  }

  public void restore(List<Point> saved) {
    saved.forEach(point -> points.put(point.label(), point));
  }

  public void joined(Member member) {
    points.values().stream().filter(Point::open).forEach(point -> enrol(point, member));
  }

  public void resigned(Member member) {
    Integer id = member.id();
    for (Point point : pending()) {
      point.members().remove(id);
      point.waiting().remove(id);
      point.failed().remove(id);
      finishIfReached(point);
    }
  }

  private void register(Member caller, RegisterPoint request) throws RTIexception {
    String label = Limits.name("synchronization point label", request.label());
    for (int id : request.members()) {
      federation.requireIssued(id);
    }
    Set<Integer> named = new HashSet<>(request.members());
    List<Member> set =
        federation.members().stream()
            .filter(member -> named.isEmpty() || named.contains(member.id()))
            .toList();
    SynchronizationPointFailureReason failure = null;
    if (points.containsKey(label)) {
      failure = SynchronizationPointFailureReason.SYNCHRONIZATION_POINT_LABEL_NOT_UNIQUE;
    } else if (set.size() < named.size()) {
      failure = SynchronizationPointFailureReason.SYNCHRONIZATION_SET_MEMBER_NOT_JOINED;
    }
    federation.tell(caller, new PointRegistered(label, Optional.ofNullable(failure)));
    if (failure == null) {
      Point point =
          new Point(
              label,
              request.tag(),
              named.isEmpty(),
              new ArrayList<>(),
              new ArrayList<>(),
              new ArrayList<>());
      points.put(label, point);
      serials.put(label, ++registered);
      set.forEach(member -> enrol(point, member));
    }
  }

  private void enrol(Point point, Member member) {
    point.members().add(member.id());
    point.waiting().add(member.id());
    federation.tell(member, new PointAnnounced(point.label(), point.tag()));
  }

  private void achieve(Member caller, AchievePoint request) {
    Point point = points.get(request.label());
    if (point != null && point.waiting().remove((Integer) caller.id())) {
      if (!request.success()) {
        point.failed().add(caller.id());
      }
      finishIfReached(point);
    }
  }

  private void finishIfReached(Point point) {
    if (point.waiting().isEmpty()) {
      points.remove(point.label());
      serials.remove(point.label());
      for (int id : point.members()) {
        federation.tell(federation.saved(id), new Synchronized(point.label(), point.failed()));
      }
    }
  }
}
