package org.tactus.plus.sharedstate;

import hla.rti1516e.FederateHandle;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.tactus.plus.sharedstate.FutureList.Feed;
import org.tactus.plus.sharedstate.Message.Answer;
import org.tactus.plus.sharedstate.Message.Push;
import org.tactus.plus.sharedstate.Message.ReadId;
import org.tactus.plus.sharedstate.Message.Request;
import org.tactus.plus.sharedstate.Message.Segment;
import org.tactus.plus.sharedstate.Message.Watch;
import org.tactus.plus.sharedstate.ReadFailure.Reason;

/** This federate's open reads and its future lists. */
final class Reader {
  /**
   * How long a read that its future list does not yet cover waits for the next push before it
   * pulls. A request cannot be answered any sooner than that push is sent.
   */
  static final long PATIENCE_NS = 2_000_000;

  private final SharedStateOptions options;
  private final Clock clock;
  private final Advancer advancer;
  private final Channel channel;
  private final Owner owner;
  private final Tally tally;
  private final Map<Variable, FutureList> lists = new HashMap<>();
  private final Map<FederateHandle, Feed> feeds = new HashMap<>();
  private final NavigableSet<ReadGroup> undelivered = new TreeSet<>(ReadGroup.OLDEST_FIRST);
  private final NavigableSet<Read> unanswered = new TreeSet<>(Read.OLDEST_FIRST);
  private final Map<Long, Read> byNumber = new HashMap<>();
  private final Deque<Read> patient = new ArrayDeque<>();
  private final List<ReadGroup> notYetAwaited = new ArrayList<>();
  private long nextNumber;

  Reader(
      SharedStateOptions options,
      Clock clock,
      Advancer advancer,
      Channel channel,
      Owner owner,
      Tally tally) {
    this.options = options;
    this.clock = clock;
    this.advancer = advancer;
    this.channel = channel;
    this.owner = owner;
    this.tally = tally;
  }

  long nextNumber() {
    return nextNumber;
  }

  /** The answer that the federate is to get next, whether or not it is complete. */
  @Nullable ReadGroup nextGroup() {
    return undelivered.isEmpty() ? null : undelivered.first();
  }

  @Nullable ReadGroup takeGroup() {
    return undelivered.pollFirst();
  }

  @Nullable Read oldestUnanswered() {
    return unanswered.isEmpty() ? null : unanswered.first();
  }

  List<Read> unanswered() {
    return List.copyOf(unanswered);
  }

  @Nullable Read unanswered(long number) {
    return byNumber.get(number);
  }

  @Nullable FutureList list(Variable variable) {
    return lists.get(variable);
  }

  long size() {
    return lists.values().stream().mapToLong(FutureList::size).sum();
  }

  long pushedVariables() {
    return lists.values().stream().filter(list -> list.source() != null).count();
  }

  void discovered(Variable variable) {
    FutureList list = listOf(variable);
    if (options.mode() == ReadMode.PUSH_RO) {
      watch(list, true);
    }
  }

  /** Forgets a variable whose instance the federate no longer knows. */
  void forget(Variable variable) {
    FutureList list = lists.remove(variable);
    if (list != null) {
      watch(list, false);
      for (ReadGroup group : undelivered) {
        group.reads.stream()
            .filter(read -> read.list.equals(list))
            .forEach(read -> complete(read, new Outcome.Failed(Reason.DELETED)));
      }
    }
  }

  private FutureList listOf(Variable variable) {
    return lists.computeIfAbsent(variable, FutureList::new);
  }

  private Feed feedOf(FederateHandle federate) {
    return feeds.computeIfAbsent(federate, Feed::new);
  }

  private void watch(FutureList list, boolean on) {
    if (list.isWatched != on) {
      list.isWatched = on;
      channel.send(new Watch(list.variable, on));
    }
  }

  private void adapt(FutureList list) {
    if (options.mode() == ReadMode.ADAPTIVE) {
      watch(list, list.demand.wantsPush(list.isWatched, options.writesPerRead()));
    }
  }

  /** Opens the reads of one instance. */
  void open(Catalogue.Instance instance, List<Variable> variables, Moment time, boolean isByClass) {
    ReadGroup group = new ReadGroup(nextNumber, instance, time, isByClass);
    undelivered.add(group);
    for (Variable variable : variables) {
      Read read = new Read(nextNumber++, listOf(variable), group);
      group.reads.add(read);
      tally.reads++;
      History own = owner.get(variable);
      read.outcome = own == null ? read.list.find(time) : readOwn(own, time);
      if (own == null) {
        read.list.demand.read();
        adapt(read.list);
      }
      if (read.outcome == null) {
        await(read);
      }
    }
    if (!group.isAnswered()) {
      notYetAwaited.add(group);
    }
  }

  private Outcome readOwn(History history, Moment time) {
    boolean known = !time.isAfter(clock.frontier()) || time.isBefore(history.floor);
    return known ? history.timeline.at(time) : new Outcome.Failed(Reason.OWN_FUTURE);
  }

  private void await(Read read) {
    read.openedNs = System.nanoTime();
    unanswered.add(read);
    byNumber.put(read.number, read);
    Feed source = read.list.source();
    if (source != null
        && source.keepsUp
        && source.frontier != null
        && !read.time().isBefore(source.frontier)) {
      patient.add(read);
    } else {
      request(read);
    }
  }

  private void request(Read read) {
    tally.requestsSent += read.isSent ? 0 : 1;
    read.isSent = true;
    ReadId id = new ReadId(channel.self(), read.number);
    channel.sendAt(read.time(), new Request(id, read.variable(), read.time(), advancer.pinsTime()));
  }

  /** Notes that the federate waits from here on, and says whether that is news. */
  boolean beginWaiting() {
    boolean any = !notYetAwaited.isEmpty();
    notYetAwaited.forEach(group -> group.writesBefore = owner.sequence());
    notYetAwaited.clear();
    return any;
  }

  /**
   * Pulls the reads that have waited long enough for a push, or all. Says whether any still waits.
   */
  boolean losePatience(boolean all) {
    while (!patient.isEmpty()) {
      Read read = patient.getFirst();
      if (read.outcome == null && !all && System.nanoTime() - read.openedNs < PATIENCE_NS) {
        return true;
      }
      patient.removeFirst();
      if (read.outcome == null && !read.isSent) {
        request(read);
      }
    }
    return false;
  }

  void answered(FederateHandle from, Read read, Answer answer) {
    Feed feed = feedOf(from);
    feed.keepsUp = false;
    if (read.list.keeper == null) {
      read.list.keeper = feed;
    }
    tally.mutualReads += answer.cycle().isEmpty() ? 0 : 1;
    read.list.demand.written(answer.writes());
    complete(read, answer.outcome());
  }

  void complete(Read read, Outcome outcome) {
    read.outcome = outcome;
    unanswered.remove(read);
    byNumber.remove(read.number);
  }

  private List<Read> unansweredOf(Variable variable) {
    return unanswered.isEmpty()
        ? List.of()
        : unanswered.stream().filter(read -> read.variable().equals(variable)).toList();
  }

  void pushed(FederateHandle from, Push push, Moment readsFrom) {
    if (!options.mode().keepsFutureLists()) {
      return;
    }
    Feed feed = feedOf(from);
    for (Segment segment : push.segments()) {
      FutureList list = lists.get(segment.variable());
      if (list != null) {
        list.extend(feed, segment, readsFrom);
        adapt(list);
      }
    }
    // Last, so that a list whose pushes end here does not take the new frontier.
    feed.frontier = push.frontier();
    completeCovered();
  }

  private void completeCovered() {
    for (Read read : unanswered.isEmpty() ? List.<Read>of() : unanswered()) {
      Outcome outcome = read.list.find(read.time());
      if (outcome != null) {
        complete(read, outcome);
        Feed source = read.list.source();
        if (source != null) {
          source.keepsUp = true;
        }
      }
    }
  }

  /** Keeps an offered history, unless it is a repeat that a later claim has overtaken. */
  void offered(FederateHandle from, Segment history, boolean isRepeat) {
    FutureList list = listOf(history.variable());
    if (!isRepeat || list.keeper == null) {
      list.offered(feedOf(from), history);
      completeCovered();
    }
  }

  /** Turns to a variable's new owner, which has missed the requests so far. */
  void claimed(FederateHandle by, Variable variable) {
    FutureList list = listOf(variable);
    list.claimed(feedOf(by));
    History own = owner.get(variable);
    if (own == null && (list.isWatched || options.mode() == ReadMode.PUSH_RO)) {
      list.isWatched = false;
      watch(list, true);
    }
    for (Read read : unansweredOf(variable)) {
      if (own == null) {
        request(read);
      } else {
        complete(read, readOwn(own, read.time()));
      }
    }
  }
}
