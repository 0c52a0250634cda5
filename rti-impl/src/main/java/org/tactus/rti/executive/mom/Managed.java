package org.tactus.rti.executive.mom;

import hla.rti1516e.ResignAction;
import java.util.List;
import org.tactus.rti.executive.federation.Member;
import org.tactus.rti.executive.save.Restoring;
import org.tactus.rti.executive.save.Saving;

/** What the MOM needs of a federation execution, beyond the parts that a save holds. */
public interface Managed {
  /** A FOM module as a federate supplied it. */
  record Source(String designator, String text) {}

  /** What is true of the process behind a member, whichever saved federate it plays. */
  record Profile(String host, List<Source> modules) {}

  Profile profile(Member member);

  Saving saving();

  Restoring restoring();

  /** Resigns a member that has not asked to. */
  void expel(Member member, ResignAction action);
}
