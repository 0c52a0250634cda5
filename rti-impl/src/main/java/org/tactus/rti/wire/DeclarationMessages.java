package org.tactus.rti.wire;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.tactus.rti.interest.Association;
import org.tactus.rti.interest.Interest;
import org.tactus.rti.interest.Selection;
import org.tactus.rti.interest.Subscriptions;

/** The rare messages of declaration and data distribution management. */
@SuppressWarnings("ArrayRecordComponent")
public final class DeclarationMessages {
  private DeclarationMessages() {}

  /** All that is now published at a class, with keys and positions as in {@link Selection}. */
  public record Publish(int classKey, BitSet positions) {}

  /** Without an interest it unsubscribes. */
  public record Subscribe(List<Selection> selections, Optional<Interest> interest) {}

  /** Start or stop registration, or turn interactions on or off. */
  public record ClassRelevance(int classKey, boolean relevant) {}

  public record CommitRegions(List<Subscriptions.Region> regions) {}

  public record DeleteRegion(long region) {}

  public record Associate(long instance, List<Association> associations, boolean add) {}

  /** Asks for the values of a class's instances; with regions, only of those that overlap. */
  public record RequestClassValues(int objectClass, List<Association> wanted, byte[] tag) {}
}
