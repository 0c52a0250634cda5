package org.tactus.rti.federate;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.LogicalTimeFactory;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.FederateAlreadyExecutionMember;
import hla.rti1516e.exceptions.RTIexception;
import java.lang.System.Logger.Level;
import java.net.URL;
import java.util.Objects;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.clock.TimeType;
import org.tactus.rti.federate.federation.ExecutionServices;
import org.tactus.rti.federate.federation.Modules;
import org.tactus.rti.federate.mom.Reporter;
import org.tactus.rti.federate.save.Luggage;
import org.tactus.rti.federate.session.Channel;
import org.tactus.rti.federate.session.Inbox;
import org.tactus.rti.federate.session.Pending;
import org.tactus.rti.handle.FederateId;
import org.tactus.rti.jit.NotInlined;
import org.tactus.rti.link.Link;
import org.tactus.rti.settings.Settings;
import org.tactus.rti.wire.FederationMessages.Join;
import org.tactus.rti.wire.FederationMessages.Joined;
import org.tactus.rti.wire.FederationMessages.Resign;
import org.tactus.rti.wire.FrameReader;
import org.tactus.rti.wire.MomMessages.Expelled;
import org.tactus.rti.wire.StatusMessages.AskVitals;

/** A federate from its connect to its disconnect, or to the loss of its link. */
final class Connection implements Channel.Receiver, Dispatcher.Source {
  private record Lost(String reason) {}

  private final RTIambassador rti;
  private final ReentrantLock lock;
  private final Link link;
  private final Settings settings;
  private final boolean immediate;
  private final Channel channel;
  private final Inbox inbox;
  private final ExecutionServices executions;
  private final Sleepers sleepers;
  private final Dispatcher dispatcher;
  private final Pulse pulse;
  private final Keeper keeper;
  private final Luggage luggage = Luggage.handedOver();
  private @Nullable Membership membership;
  private @Nullable String loss;

  Connection(
      RTIambassador rti,
      ReentrantLock lock,
      Link link,
      Settings settings,
      FederateAmbassador federate,
      CallbackModel model) {
    this.rti = rti;
    this.lock = lock;
    this.link = link;
    this.settings = settings;
    immediate = model == CallbackModel.HLA_IMMEDIATE;
    channel = new Channel(link, this);
    inbox = new Inbox(channel);
    inbox.onDelivery(Lost.class, lost -> to -> to.connectionLost(lost.reason()));
    inbox.onArrival(Expelled.class, notice -> expelled());
    executions = new ExecutionServices(channel, inbox);
    sleepers = new Sleepers(lock, link, channel);
    dispatcher = new Dispatcher(lock, federate, channel, sleepers, this);
    pulse = new Pulse(channel, dispatcher, sleepers, !immediate, this::membership);
    inbox.onArrival(AskVitals.class, question -> pulse.answer());
    keeper =
        new Keeper(lock, channel, pulse, sleepers, this::queuedBytes, this::afterBackgroundWork);
  }

  Channel channel() {
    return channel;
  }

  Dispatcher dispatcher() {
    return dispatcher;
  }

  ExecutionServices executions() {
    return executions;
  }

  @Nullable Membership membership() {
    return membership;
  }

  @Nullable String loss() {
    return loss;
  }

  boolean immediate() {
    return immediate;
  }

  void startThreads() {
    sleepers.shareCores();
    start("tactus-keeper", keeper);
    if (immediate) {
      start("tactus-callbacks", dispatcher::runImmediate);
    }
  }

  FederateHandle join(String name, String type, String federation, URL @Nullable [] modules)
      throws RTIexception {
    if (membership != null) {
      throw new FederateAlreadyExecutionMember("This federate has joined already; resign first");
    }
    LogicalTimeFactory<?, ?> factory = executions.timeFactoryOf(federation, settings.timeType());
    Join request =
        new Join(
            federation,
            name,
            type,
            channel.aside(() -> Modules.read(modules)),
            ExecutionServices.choiceOf(factory));
    TimeType timeType = new TimeType(factory);
    Joined joined =
        channel.call(
            request,
            Joined.class,
            reply -> membership = new Membership(rti, channel, reply, timeType, luggage));
    return new FederateId(joined.federate());
  }

  void resign(ResignAction action) throws RTIexception {
    channel.call(
        new Resign(action, Objects.requireNonNull(membership).estate().checkResign(action)));
    membership = null;
  }

  /** Does what is left when a call is over, while the caller still holds the lock. */
  @NotInlined
  void afterCall(boolean wasService) {
    pulse.countCall();
    if (wasService) {
      dispatcher.noteCall();
      if (channel.congested()) {
        holdBack();
      }
    }
    keeper.afterCall();
    afterBackgroundWork();
  }

  void close() {
    channel.end();
    dispatcher.stop();
    keeper.stop();
    sleepers.awaitNone();
    link.close();
  }

  @Override
  public void onFrame(FrameReader.Frame frame, FrameReader reader) {
    if (!(membership != null && membership.receive(frame, reader))
        && !(frame == FrameReader.Frame.CONTROL && inbox.receive(reader, null))) {
      throw new IllegalArgumentException("an unexpected " + frame + " message");
    }
  }

  @Override
  public void settle() {
    if (membership != null) {
      membership.settle();
    }
  }

  @Override
  public @Nullable TimeType timeType() {
    return membership == null ? null : membership.timeType();
  }

  @Override
  public long queuedBytes() {
    return membership == null ? 0 : membership.queuedBytes();
  }

  @Override
  public void lost(String reason) {
    loss = reason;
    membership = null;
    inbox.post(new Lost(reason));
    sleepers.wakeAll();
  }

  @Override
  @NotInlined
  public void betweenServices() {
    if (membership != null) {
      membership.attendToMom();
    }
  }

  @Override
  public FederateAmbassador receiver(FederateAmbassador federate) {
    if (membership == null) {
      return federate;
    }
    membership.pushChanges();
    Reporter reporter = membership.reporter();
    return reporter.reportsServices() ? reporter.watch(federate, lock) : federate;
  }

  @Override
  @NotInlined
  public @Nullable Pending next() {
    return membership == null ? inbox.peek() : membership.next(inbox.peek());
  }

  private void expelled() {
    membership = null;
    System.getLogger(Connection.class.getName())
        .log(Level.WARNING, "A manager has resigned this federate through the MOM");
  }

  /** Wakes those who now have callbacks, frees a lost link, and says whether it has. */
  private boolean afterBackgroundWork() {
    betweenServices();
    if (sleepers.any()) {
      if (dispatcher.hasWork()) {
        sleepers.wakeAll();
      }
    } else if (loss != null) {
      link.close();
      return true;
    }
    return false;
  }

  /**
   * Waits for room on the link. It reads meanwhile, or two federates that both send without evoking
   * would wait for each other. With its queue full as well, it lets the next send fail instead.
   */
  private void holdBack() {
    while (channel.congested()) {
      int work = 0;
      if (!channel.queueIsFull()) {
        work = channel.pump();
      } else if (immediate && !dispatcher.inCallback() && dispatcher.isBusy()) {
        channel.keepAlive();
      } else {
        return;
      }
      afterBackgroundWork();
      if (work == 0 && channel.congested()) {
        sleepers.sleep(Keeper.BUSY_PERIOD_NS);
      }
    }
  }

  private static void start(String name, Runnable work) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    thread.start();
  }
}
