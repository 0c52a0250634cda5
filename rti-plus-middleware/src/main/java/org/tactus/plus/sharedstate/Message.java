package org.tactus.plus.sharedstate;

import hla.rti1516e.FederateHandle;
import hla.rti1516e.ObjectInstanceHandle;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What wrappers tell each other. Every wrapper hears every message, so a reader need not know the
 * owner, and an owner sends a write once for all its readers.
 */
sealed interface Message {
  /** Names a read in the federation. */
  record ReadId(FederateHandle reader, long number) {}

  /**
   * Asks for a value.
   *
   * @param pinsTime the reader has zero lookahead, so no owner can pass the time while it waits
   */
  record Request(ReadId id, Variable variable, Moment time, boolean pinsTime) implements Message {}

  /**
   * Answers a request.
   *
   * @param writes how often the owner has written the variable
   * @param cycle the reads that wait for each other, if this is one of them; else empty
   */
  record Answer(ReadId id, Outcome outcome, long writes, List<ReadId> cycle) implements Message {}

  /** Follows reads at one time that wait for each other. Each is held by the next one's reader. */
  record Probe(Moment time, List<ReadId> chain) implements Message {}

  /** Asks the owner to start or stop pushing a variable to the sender. */
  record Watch(Variable variable, boolean on) implements Message {}

  /** Says that the sender's writes before the frontier are final, and brings the new ones. */
  record Push(Moment frontier, List<Segment> segments) implements Message {}

  /** Says that the sender has discovered an instance, and so wants any offers for it. */
  record Discovered(ObjectInstanceHandle instance) implements Message {}

  /**
   * Leaves a history list, which its owner is about to give up, with the readers and the next
   * owner.
   *
   * @param latecomer the wrapper for which this repeats an earlier offer; null for a new one
   */
  record Offer(Segment history, @Nullable FederateHandle latecomer) implements Message {}

  /** Says that the sender has acquired a variable, or has kept it after all. */
  record Claim(Variable variable) implements Message {}

  /**
   * Asks every wrapper for the earliest time that it may still read, or only tells the sender's.
   */
  record Progress(boolean wantsReplies) implements Message {}

  /**
   * Part of a history list.
   *
   * @param until nobody can write before this time any more
   * @param count how often the owner has written the variable
   */
  record Segment(
      Variable variable, Part part, boolean pruned, Moment until, long count, List<Write> writes) {}

  /** Which part of a list a segment is. The order is part of the protocol. */
  enum Part {
    WHOLE,
    MORE,
    LAST
  }

  /**
   * The messages of one interaction.
   *
   * @param readsFrom the earliest time that the sender may still read; null if it keeps no time
   */
  record Batch(FederateHandle sender, @Nullable Moment readsFrom, List<Message> messages) {}
}
