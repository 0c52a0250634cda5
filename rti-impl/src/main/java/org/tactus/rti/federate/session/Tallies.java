package org.tactus.rti.federate.session;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.tactus.fom.model.ObjectModel;
import org.tactus.rti.jit.NotInlined;

/** 11.6: what a federate has sent and received, by transportation type and class. */
@SuppressWarnings("EnumOrdinal")
public final class Tallies {
  /** What is counted. The order is part of the save format. */
  public enum Kind {
    /** Calls, each of which may use several transportation types. */
    UPDATE_CALLS,
    UPDATES_SENT,
    REFLECTIONS_RECEIVED,
    INTERACTIONS_SENT,
    INTERACTIONS_RECEIVED,
    INSTANCES_UPDATED,
    INSTANCES_REFLECTED,
    INSTANCES_REGISTERED,
    INSTANCES_DISCOVERED,
    INSTANCES_DELETED,
    INSTANCES_REMOVED
  }

  /** One count, as a save holds it. */
  public record Tally(Kind kind, int transportation, int classId, long count) {}

  /** The transportation of what does not travel. */
  public static final int NONE = 0;

  private static final int KINDS = Kind.values().length;
  private static final long[] EMPTY = {};

  /** A row for each transportation type and kind, and in it a count for each class. */
  private long[][] rows = new long[0][];

  public void add(Kind kind, int classId) {
    add(kind, NONE, classId);
  }

  @NotInlined
  public void add(Kind kind, int transportation, int classId) {
    row(kind, transportation, classId)[classId]++;
  }

  public long total(Kind kind) {
    return save().stream().filter(each -> each.kind() == kind).mapToLong(Tally::count).sum();
  }

  /** The counts above zero. */
  public Map<Integer, Long> byClass(Kind kind, int transportation) {
    Map<Integer, Long> counts = new TreeMap<>();
    save().stream()
        .filter(each -> each.kind() == kind && each.transportation() == transportation)
        .forEach(each -> counts.put(each.classId(), each.count()));
    return counts;
  }

  public List<Tally> save() {
    List<Tally> all = new ArrayList<>();
    for (int at = 0; at < rows.length; at++) {
      for (int classId = 0; classId < rows[at].length; classId++) {
        if (rows[at][classId] > 0) {
          all.add(new Tally(Kind.values()[at % KINDS], at / KINDS, classId, rows[at][classId]));
        }
      }
    }
    return all;
  }

  public void restore(ObjectModel model, List<Tally> saved) {
    int classes = Math.max(model.objectClasses().size(), model.interactionClasses().size());
    for (Tally each : saved) {
      int transportation =
          Objects.checkIndex(each.transportation(), model.transportations().size() + 1);
      int classId = Objects.checkIndex(each.classId(), classes + 1);
      row(each.kind(), transportation, classId)[classId] = each.count();
    }
  }

  private long[] row(Kind kind, int transportation, int classId) {
    int at = transportation * KINDS + kind.ordinal();
    if (at >= rows.length) {
      int length = rows.length;
      rows = Arrays.copyOf(rows, at + 1);
      Arrays.fill(rows, length, rows.length, EMPTY);
    }
    if (classId >= rows[at].length) {
      rows[at] = Arrays.copyOf(rows[at], classId + 1);
    }
    return rows[at];
  }
}
