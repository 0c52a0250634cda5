package org.tactus.plus.sharedstate;

import hla.rti1516e.FederateHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import hla.rti1516e.exceptions.RTIexception;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tactus.plus.sharedstate.ReadFailure.Reason;

/**
 * Asks the RTI who owns a variable whose read takes long, and ends the reads that nobody will
 * answer.
 */
final class Watchdog {
  private static final Logger LOG = System.getLogger(Watchdog.class.getName());
  private static final long PERIOD_NS = 50_000_000;

  private final RTIambassador rti;
  private final Reader reader;
  private final Peers peers;
  private final FederateHandle self;
  private final Duration ownerTimeout;
  private final Set<Variable> asked = new HashSet<>();
  private final Map<Variable, Long> unownedSinceNs = new HashMap<>();
  private final Set<FederateHandle> slowOwners = new HashSet<>();
  private long lastRoundNs = System.nanoTime();

  Watchdog(
      RTIambassador rti, Reader reader, Peers peers, FederateHandle self, Duration ownerTimeout) {
    this.rti = rti;
    this.reader = reader;
    this.peers = peers;
    this.self = self;
    this.ownerTimeout = ownerTimeout;
  }

  /** Makes a round if one is due, and says whether it was. */
  boolean patrol() throws RTIexception {
    long nowNs = System.nanoTime();
    if (nowNs - lastRoundNs < PERIOD_NS) {
      return false;
    }
    lastRoundNs = nowNs;
    Map<Variable, List<Read>> slow = slowReads();
    unownedSinceNs.keySet().retainAll(slow.keySet());
    if (!unownedSinceNs.isEmpty()) {
      peers.callRoll();
    }
    for (Map.Entry<Variable, List<Read>> each : slow.entrySet()) {
      ask(each.getKey(), each.getValue());
    }
    return true;
  }

  private Map<Variable, List<Read>> slowReads() {
    return reader.unanswered().stream()
        .filter(read -> lastRoundNs - read.openedNs >= PERIOD_NS)
        .collect(Collectors.groupingBy(Read::variable));
  }

  private void ask(Variable variable, List<Read> reads) throws RTIexception {
    try {
      if (!asked.contains(variable)) {
        rti.queryAttributeOwnership(variable.instance(), variable.attribute());
        asked.add(variable);
      }
    } catch (ObjectInstanceNotKnown removed) {
      unowned(variable, reads, Reason.DELETED);
    }
  }

  /** Forgets queries about an instance that is removed, as they may get no report. */
  void removed(ObjectInstanceHandle instance) {
    asked.removeIf(variable -> variable.instance().equals(instance));
  }

  /**
   * Takes a report of ownership, and says whether it was the watchdog that asked.
   *
   * @param owner null if no federate owns the variable
   */
  boolean reported(Variable variable, @Nullable FederateHandle owner, boolean isOwnedByRti) {
    if (!asked.remove(variable)) {
      return false;
    }
    List<Read> reads =
        reader.unanswered().stream()
            .filter(
                read ->
                    read.variable().equals(variable) && lastRoundNs - read.openedNs >= PERIOD_NS)
            .toList();
    if (isOwnedByRti || (owner != null && !owner.equals(self) && peers.lacks(owner))) {
      FutureList list = reader.list(variable);
      boolean hadWrapper =
          list != null && list.keeper != null && list.keeper.federate.equals(owner);
      fail(reads, hadWrapper ? Reason.OWNER_GONE : Reason.NO_WRAPPER);
    } else if (owner == null) {
      unowned(variable, reads, Reason.NO_OWNER);
    } else {
      unownedSinceNs.remove(variable);
      reads.stream().findFirst().ifPresent(read -> warnIfStalled(read, owner));
    }
    return true;
  }

  /**
   * The RTI knows of no withheld advance, so its tools would blame the reader for the standstill.
   */
  private void warnIfStalled(Read read, FederateHandle owner) {
    if (lastRoundNs - read.openedNs > ownerTimeout.toNanos() && slowOwners.add(owner)) {
      LOG.log(
          Level.WARNING,
          "The read of %s at time %s still waits for its owner to advance past that time"
              .formatted(read.group.instance.describe(read.variable().attribute()), read.time()));
    }
  }

  /** The last owner may yet answer, or another federate acquire the variable. */
  private void unowned(Variable variable, List<Read> reads, Reason reason) {
    FutureList list = reader.list(variable);
    FederateHandle keeper = list == null || list.keeper == null ? null : list.keeper.federate;
    long sinceNs = unownedSinceNs.computeIfAbsent(variable, key -> System.nanoTime());
    if (peers.isEmpty() || (keeper != null && !keeper.equals(self) && peers.lacks(keeper))) {
      fail(reads, self.equals(keeper) ? reason : Reason.OWNER_GONE);
    } else if (System.nanoTime() - sinceNs > ownerTimeout.toNanos()) {
      fail(reads, reason);
    }
  }

  private void fail(List<Read> reads, Reason reason) {
    reads.forEach(read -> reader.complete(read, new Outcome.Failed(reason)));
  }
}
