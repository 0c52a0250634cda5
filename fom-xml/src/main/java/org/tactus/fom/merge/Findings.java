package org.tactus.fom.merge;

import java.util.HashSet;
import java.util.Set;
import org.tactus.fom.omt.Entry;
import org.tactus.fom.omt.Remarks;

/** What one merge finds: departures that it accepts, conflicts, and who added to the FDD. */
record Findings(Remarks tolerated, Remarks conflicts, Set<String> contributors) {
  Findings() {
    this(new Remarks(), new Remarks(), new HashSet<>());
  }

  /** Records that a repeat of an item says something else than its first definition. */
  void disagree(String item, Entry repeat, Object here, Entry first, Object there) {
    conflicts.add(
        repeat.origin(),
        item
            + " is "
            + here
            + " here, but "
            + there
            + " at "
            + first.origin()
            + "; make them agree");
  }

  void added(Entry entry) {
    contributors.add(entry.origin().designator());
  }
}
