package org.tactus.rti.wire;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.tactus.rti.interest.Association;

/** The rare messages of object and ownership management. Attributes go by their positions. */
@SuppressWarnings("ArrayRecordComponent")
public final class ObjectMessages {
  private ObjectMessages() {}

  /** An instance at a class; the name is empty if the RTI chose it. */
  public record Discovery(
      long instance, int objectClass, int registeredClass, int registrant, String name) {}

  /** Asks for instance numbers, so that registering needs no round trip. Answered with a block. */
  public record TakeBlock() {}

  /** The instance numbers from {@code first} up to, but not including, {@code end}. */
  public record Block(long first, long end) {}

  /** A registration with a name or with regions. */
  public record Register(Discovery instance, List<Association> associations) {}

  /** A deletion was retracted, so that the receiver knows and owns what it did before. */
  public record Revived(Discovery instance, BitSet owned) {}

  /** The sender no longer knows the instance. */
  public record Forget(long instance) {}

  public record ReserveNames(List<String> names, boolean multiple) {}

  public record NamesReserved(List<String> names, boolean multiple, boolean success) {}

  public record ReleaseNames(List<String> names) {}

  /** Asks for an instance's values, on its way in, and asks the owner for them on its way out. */
  public record RequestValues(long instance, BitSet positions, byte[] tag) {}

  public record ScopeChanged(long instance, BitSet positions, boolean inScope) {}

  /** Turns updates on, at a named rate or with an empty one, or off if there is none. */
  public record UpdateRelevance(long instance, BitSet positions, Optional<String> rate) {}

  /** Asks for a change on its way in, and confirms it on its way out. */
  public record AttributeTransport(long instance, BitSet positions, int transportation) {}

  /** Asks for a change on its way in, and confirms it on its way out. */
  public record InteractionTransport(int interactionClass, int transportation) {}

  /** A query on its way in, and with the transportation filled in, the report on its way out. */
  public record AttributeTransportReport(long instance, int position, int transportation) {}

  /** A query on its way in, and with the transportation filled in, the report on its way out. */
  public record InteractionTransportReport(
      int federate, int interactionClass, int transportation) {}

  /** The ownership services that a federate calls. */
  public enum Claim {
    DIVEST,
    NEGOTIATE,
    CONFIRM,
    DIVEST_IF_WANTED,
    CANCEL_NEGOTIATION,
    DENY_RELEASE,
    ACQUIRE,
    ACQUIRE_IF_AVAILABLE,
    CANCEL_ACQUISITION
  }

  /** Answered with {@link Wanted}. */
  public record OwnershipCall(Claim claim, long instance, BitSet positions, byte[] tag) {}

  /** Those attributes of a call that someone was acquiring when it came. */
  public record Wanted(BitSet positions) {}

  /** The ownership callbacks, in the order in which one call's are sent. */
  public enum Outcome {
    ACQUIRED,
    UNAVAILABLE,
    NOT_AVAILABLE_NOW,
    CANCELLED,
    RELEASE_REQUESTED,
    CONFIRMATION_REQUESTED,
    OFFERED
  }

  public record OwnershipNotice(Outcome outcome, long instance, BitSet positions, byte[] tag) {}

  public record QueryOwner(long instance, int position) {}

  /** The owner is a federate, {@link Ids#RTI}, or -1 for none. */
  public record OwnerReport(long instance, int position, int owner) {}
}
