package org.tactus.plus.sharedstate;

import hla.rti1516e.FederateHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.CouldNotDecode;
import hla.rti1516e.exceptions.FederateNotExecutionMember;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RestoreInProgress;
import hla.rti1516e.exceptions.SaveInProgress;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tactus.plus.delivery.Dispatcher;
import org.tactus.plus.delivery.RtiCalls;
import org.tactus.plus.forwarding.Callback;
import org.tactus.plus.sharedstate.Message.Answer;
import org.tactus.plus.sharedstate.Message.Batch;
import org.tactus.plus.sharedstate.Message.Claim;
import org.tactus.plus.sharedstate.Message.Discovered;
import org.tactus.plus.sharedstate.Message.Offer;
import org.tactus.plus.sharedstate.Message.Probe;
import org.tactus.plus.sharedstate.Message.Progress;
import org.tactus.plus.sharedstate.Message.Push;
import org.tactus.plus.sharedstate.Message.Request;
import org.tactus.plus.sharedstate.Message.Watch;

/** Shared state from a join to its resign: the parts, and the order in which they act. */
final class Session {
  private static final Logger LOG = System.getLogger(Session.class.getName());

  final RTIambassador rti;
  final SharedStateOptions options;
  final Catalogue catalogue;
  final Clock clock;
  final Advancer advancer;
  final Channel channel;
  final Peers peers;
  final Owner owner;
  final HeldReads held;
  final Reader reader;
  final Watchdog watchdog;
  final Inbox inbox;
  final Custody custody;

  /** The synchronization points that the federate has achieved, and that still wait for others. */
  final Set<String> achievedPoints = new HashSet<>();

  private final Tally tally = new Tally();
  private final Dispatcher dispatcher;
  private final Answers answers;
  private boolean isDelivering;
  private @Nullable Moment answerInHand;
  private @Nullable Moment reportedProgress;

  /** Whether an owner has asked twice during one long advance, whose progress only LITS tells. */
  private boolean progressIsWanted;

  Session(
      RTIambassador rti,
      FederateHandle self,
      SharedStateOptions options,
      Catalogue catalogue,
      Dispatcher dispatcher)
      throws RTIexception {
    this.rti = rti;
    this.options = options;
    this.catalogue = catalogue;
    this.dispatcher = dispatcher;
    boolean lockStep = options.mode() == ReadMode.PULL_TSO;
    String family = lockStep ? "TactusPlusV1.LockStep" : "TactusPlusV1.Free";
    clock = new Clock(rti.getTimeFactory());
    advancer = new Advancer(rti, clock, lockStep);
    channel = new Channel(rti, self, advancer, "HLAinteractionRoot." + family);
    owner = new Owner(clock, channel, tally);
    held = new HeldReads(owner, clock, channel, tally);
    reader = new Reader(options, clock, advancer, channel, owner, tally);
    peers = new Peers(rti, "HLAobjectRoot." + family, this::peerGone);
    watchdog = new Watchdog(rti, reader, peers, self, options.ownerTimeout());
    inbox = new Inbox(clock);
    custody = new Custody(rti, catalogue, clock, channel, owner, held, reader);
    answers =
        new Answers(
            rti,
            Objects.requireNonNullElse(
                options.onReadFailure(),
                failure -> dispatcher.fail(new SharedStateException(failure))),
            tally);
    rti.enableAsynchronousDelivery();
    peers.enter();
  }

  SharedStateCounters counters() {
    return tally.snapshot(reader.pushedVariables(), owner.size(), reader.size());
  }

  private void peerGone(FederateHandle peer) {
    owner.peerGone(peer);
    held.forget(request -> request.id().reader().equals(peer));
  }

  /** Runs work that no call of the federate's is waiting for. */
  void guard(RtiCalls work) {
    try {
      work.run();
    } catch (SaveInProgress | RestoreInProgress | NotConnected | FederateNotExecutionMember e) {
      // The next round tries again, or connectionLost is on its way.
      LOG.log(Level.DEBUG, "The RTI is not available", e);
    } catch (RTIexception e) {
      dispatcher.fail(new SharedStateException("The RTI refused a call of the RTI+ wrapper", e));
    }
  }

  /** The time of the earliest read whose callback has not yet returned. */
  private @Nullable Moment earliestOpenRead() {
    ReadGroup next = reader.nextGroup();
    return next == null ? answerInHand : next.time.min(answerInHand);
  }

  private Moment readsFrom() {
    return clock.now().min(earliestOpenRead());
  }

  /** Sends what is queued. */
  void flush() throws RTIexception {
    channel.flush(clock.keepsTime() || earliestOpenRead() != null ? readsFrom() : null);
  }

  /** Does all that has become possible. It follows every change of state. */
  void settle() {
    if (dispatcher.isImmediate()) {
      reader.beginWaiting();
    }
    Moment open = earliestOpenRead();
    if (hasHadAllMessages()) {
      advancer.catchUp(open);
    }
    clock.updateFrontier(open);
    Read oldest = reader.oldestUnanswered();
    long firstAwaited =
        oldest == null || oldest.time().isAfter(clock.frontier()) ? Long.MAX_VALUE : oldest.number;
    boolean newGuarantees = owner.announceGuarantees(firstAwaited);
    owner.push();
    held.serve(newGuarantees);
    if (!held.isEmpty()) {
      answerWhereStuck(open);
      reader.losePatience(true);
      held.startProbe(oldest);
    }
    if (owner.isPruningDue()) {
      owner.prune(peers.horizon(readsFrom()));
    }
    guard(() -> sendAndStep(open, oldest));
  }

  private void sendAndStep(@Nullable Moment open, @Nullable Read oldest) throws RTIexception {
    flush();
    advancer.advance(open);
    if (oldest != null && oldest.group.isAwaited()) {
      advancer.awaitAnswer(oldest.time());
    } else if (!achievedPoints.isEmpty()) {
      advancer.poll();
    }
  }

  private boolean hasHadAllMessages() {
    return !isDelivering && inbox.earliestTimestamp() == null;
  }

  /** Answers reads at this federate's time, where it cannot move on before their readers do. */
  private void answerWhereStuck(@Nullable Moment open) {
    if (!achievedPoints.isEmpty() && open == null && clock.pending() == null) {
      held.answerAll(request -> !request.time().isAfter(clock.frontier()));
    } else if (advancer.isInLockStep() && advancer.isLeaving(open)) {
      held.answerAll(request -> !request.time().isAfter(advancer.time()));
    }
  }

  /** Acts on another wrapper's messages. */
  void receive(ParameterHandleValueMap parameters) throws RTIexception {
    Batch batch;
    try {
      batch = channel.decode(parameters);
    } catch (CouldNotDecode e) {
      LOG.log(
          Level.WARNING, "Ignoring an interaction that no RTI+ wrapper sent: " + e.getMessage());
      return;
    }
    peers.heard(batch.sender(), batch.readsFrom());
    for (Message message : batch.messages()) {
      receive(batch.sender(), message);
    }
  }

  private void receive(FederateHandle sender, Message message) throws RTIexception {
    if (message instanceof Push push) {
      reader.pushed(sender, push, readsFrom());
    } else if (message instanceof Request request) {
      requested(request);
    } else if (message instanceof Answer answer) {
      answered(sender, answer);
    } else if (message instanceof Probe probe) {
      held.follow(probe, reader.oldestUnanswered());
    } else if (message instanceof Watch watch) {
      owner.watch(sender, watch);
    } else if (message instanceof Discovered discovered) {
      custody.repeatOffers(sender, discovered.instance());
    } else if (message instanceof Offer offer) {
      custody.offered(sender, offer);
    } else if (message instanceof Claim claim) {
      custody.claimed(sender, claim.variable());
    } else if (message instanceof Progress progress && progress.wantsReplies()) {
      channel.send(new Progress(false));
      progressIsWanted = readsFrom().equals(reportedProgress);
      reportedProgress = readsFrom();
    }
  }

  private void requested(Request request) throws RTIexception {
    if (owner.get(request.variable()) != null) {
      held.add(request);
      advancer.forgetSample();
    } else if (custody.ownsWithoutSharing(request.variable())) {
      held.refuse(request, ReadFailure.Reason.NOT_SHARED);
    }
  }

  private void answered(FederateHandle sender, Answer answer) {
    Read read =
        answer.id().reader().equals(channel.self())
            ? reader.unanswered(answer.id().number())
            : null;
    if (read != null) {
      held.release(answer.cycle(), read);
      reader.answered(sender, read, answer);
    }
  }

  /** Does what depends on the wall clock or on GALT. Returns how long the RTI may wait. */
  long beforeEvoke() {
    boolean changed = reader.beginWaiting();
    boolean isPatient = reader.losePatience(false);
    boolean isHolding = !held.isEmpty();
    boolean isPolling =
        advancer.isInLockStep() && (reader.oldestUnanswered() != null || !achievedPoints.isEmpty());
    if (isHolding || reader.oldestUnanswered() != null) {
      guard(this::patrol);
    }
    if (changed
        || isHolding
        || reader.nextGroup() != null
        || isPolling
        || !advancer.isWaiting()
        || channel.hasBacklog()) {
      settle();
    }
    boolean needsLits =
        isHolding && advancer.isWaiting() && (clock.waitsForMessage() || held.anyPinsTime());
    if (needsLits || progressIsWanted) {
      progressIsWanted = false;
      guard(advancer::takeSample);
      if (advancer.hasNewSample()) {
        return 0;
      }
    }
    boolean hasTimer = isPatient || needsLits || (isPolling && !advancer.isAwaitingAnswer());
    return hasTimer ? Advancer.POLL_NS : Long.MAX_VALUE;
  }

  private void patrol() throws RTIexception {
    if (watchdog.patrol() && !clock.keepsTime()) {
      held.refuseOlderThan(options.ownerTimeout());
    }
  }

  /** Moves an owner that waits for its next message as far as the RTI says that none can come. */
  void drained() {
    if (hasHadAllMessages() && advancer.confirmSample()) {
      clock.updateFrontier(earliestOpenRead());
      if (earliestOpenRead() == null) {
        held.answerAll(request -> request.pinsTime() && advancer.isIdleAt(request.time()));
      }
      settle();
    }
  }

  boolean isReady() {
    Moment open = earliestOpenRead();
    return isAnswerDue() || inbox.peek(open) != null || advancer.grantDue(open) != null;
  }

  /** During an advance, an answer takes its place among the messages in timestamp order. */
  private boolean isAnswerDue() {
    ReadGroup next = reader.nextGroup();
    if (next == null || !next.isAnswered()) {
      return false;
    }
    Moment message = inbox.earliestTimestamp();
    return clock.pending() == null
        || (!next.time.isAfter(advancer.time().max(clock.now()))
            && (message == null || !message.isBefore(next.time)));
  }

  /** The federate's next callback: an answer, then the RTI's callbacks, then the grant. */
  @Nullable Callback take() {
    if (reader.beginWaiting()) {
      settle();
    }
    ReadGroup group = isAnswerDue() ? reader.takeGroup() : null;
    if (group != null) {
      answerInHand = group.time;
      return answers.callbackFor(group);
    }
    Moment open = earliestOpenRead();
    Inbox.Item item = inbox.peek(open);
    if (item != null) {
      return take(item);
    }
    Moment grant = advancer.grantDue(open);
    if (grant == null) {
      return null;
    }
    clock.grant(grant, inbox.earliestTimestamp());
    clock.updateFrontier(open);
    custody.forgetDeletedBy(grant);
    return federate -> federate.timeAdvanceGrant(grant.value());
  }

  private Callback take(Inbox.Item item) {
    inbox.remove(item);
    isDelivering = true;
    if (item.time() != null && !clock.takesAnyTimestamp()) {
      clock.reached(item.time());
    }
    if (item.before() != null) {
      item.before().run();
    }
    clock.updateFrontier(earliestOpenRead());
    return item.callback();
  }

  void delivered() {
    isDelivering = false;
    answerInHand = null;
    settle();
  }
}
