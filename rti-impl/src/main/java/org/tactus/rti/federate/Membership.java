package org.tactus.rti.federate;

import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.RTIambassador;
import org.jspecify.annotations.Nullable;
import org.tactus.fom.model.InteractionClass;
import org.tactus.rti.clock.TimeType;
import org.tactus.rti.federate.federation.Modules;
import org.tactus.rti.federate.mom.Orders;
import org.tactus.rti.federate.mom.Reporter;
import org.tactus.rti.federate.ownership.Estate;
import org.tactus.rti.federate.save.Luggage;
import org.tactus.rti.federate.save.Restorable;
import org.tactus.rti.federate.save.RestoreServices;
import org.tactus.rti.federate.save.SaveServices;
import org.tactus.rti.federate.session.Channel;
import org.tactus.rti.federate.session.Handles;
import org.tactus.rti.federate.session.Inbox;
import org.tactus.rti.federate.session.Pending;
import org.tactus.rti.federate.session.Self;
import org.tactus.rti.federate.time.Timeline;
import org.tactus.rti.wire.FederationMessages.Joined;
import org.tactus.rti.wire.FederationMessages.ModelExtended;
import org.tactus.rti.wire.FrameReader;

/** A federate from its join to its resign: its parts, and the protocols that save them. */
final class Membership implements Restorable {
  final SaveServices saving;
  final RestoreServices restoring;

  private final Channel channel;
  private final Handles handles;
  private final TimeType timeType;
  private final Luggage luggage;
  private final Orders orders;

  /** The callbacks that go on while the federate saves or restores. */
  private final Inbox inbox;

  /** The parts that the link feeds. */
  private LocalParts running;

  /** The parts that the federate's calls see, which differ only during a restore. */
  private LocalParts shown;

  private Object[] services;

  Membership(
      RTIambassador rti, Channel channel, Joined joined, TimeType timeType, Luggage luggage) {
    this.luggage = luggage;
    this.channel = channel;
    this.timeType = timeType;
    handles = new Handles(Modules.decode(joined.model()));
    inbox = new Inbox(channel);
    inbox.onArrival(ModelExtended.class, notice -> handles.extend(Modules.decode(notice.model())));
    orders = new Orders(rti, channel, inbox, timeType);
    saving = new SaveServices(channel, inbox, this);
    restoring = new RestoreServices(channel, inbox, this);
    running = new LocalParts(Self.of(joined.federate(), joined.name(), channel, handles, timeType));
    shown = running;
    services = Service.arrange(shown.services(), saving, restoring);
  }

  /** The object that carries out a service. */
  Object provider(Service service) {
    return services[service.provider()];
  }

  /**
   * 11.4.2: the object that sends a MOM interaction which a save or a restore does not bar, or null
   * if the call is of another kind. It is the running one, which the executive still knows.
   */
  @Nullable Object providerDespiteSave(Service service, Object @Nullable [] arguments) {
    InteractionClass type =
        arguments != null && service.name().equals("sendInteraction")
            ? handles.find((InteractionClassHandle) arguments[0])
            : null;
    return type != null
            && (restoring.inProgress() ? Orders.isForRestore(type) : Orders.isForSave(type))
        ? Service.arrange(running.services())[service.provider()]
        : null;
  }

  Reporter reporter() {
    return running.reporter;
  }

  /** Between services: does what managers have ordered, and tells them what has changed. */
  void attendToMom() {
    if (orders.areDue()) {
      orders.run(running.facts);
    }
    pushChanges();
  }

  void pushChanges() {
    running.facts.pushChanges();
  }

  Estate estate() {
    return running.estate;
  }

  boolean receive(FrameReader.Frame frame, FrameReader reader) {
    return running.receive(frame, reader)
        || (frame == FrameReader.Frame.CONTROL && inbox.receive(reader, timeType));
  }

  void settle() {
    running.timeline.settle();
  }

  int queuedNotices() {
    return inbox.size() + running.self.inbox().size();
  }

  long queuedBytes() {
    return running.self.inbox().bytes();
  }

  /** What to deliver next: {@code first}, or whatever of this federate's goes before it. */
  @Nullable Pending next(@Nullable Pending first) {
    Pending next = Pending.earlier(first, inbox.peek());
    if (saving.inProgress() || restoring.inProgress()) {
      return next;
    }
    Pending initiation = saving.due();
    return initiation != null ? initiation : running.next(next);
  }

  @Override
  public Timeline timeline() {
    return shown.timeline;
  }

  @Override
  public TimeType timeType() {
    return timeType;
  }

  @Override
  public byte[] capture() {
    return luggage.addTo(running.save());
  }

  @Override
  public void tryOn(int federate, String name, byte[] state) {
    LocalParts restored = new LocalParts(Self.of(federate, name, channel, handles, timeType));
    restored.restore(luggage.takeFrom(state));
    show(restored);
  }

  @Override
  public void keep() {
    running = shown;
  }

  @Override
  public void showRunning() {
    show(running);
  }

  private void show(LocalParts parts) {
    shown = parts;
    services = Service.arrange(parts.services(), saving, restoring);
  }
}
