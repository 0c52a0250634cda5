package org.tactus.fom.omt;

import java.util.ArrayList;
import java.util.List;

/** Remarks on places in modules. The first {@value #KEPT} are kept and the rest are counted. */
public final class Remarks {
  private static final int KEPT = 200;

  private final List<String> kept = new ArrayList<>();
  private int count;

  public void add(Origin origin, String remark) {
    if (count++ < KEPT) {
      kept.add(origin + ": " + remark);
    }
  }

  public int count() {
    return count;
  }

  /** Returns one line for each remark that was kept, and one for all the others. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>(kept);
    if (count > KEPT) {
      lines.add("and " + (count - KEPT) + " more");
    }
    return List.copyOf(lines);
  }
}
