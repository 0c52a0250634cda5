package org.tactus.rti.federate.object;

import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.exceptions.FederateInternalError;
import hla.rti1516e.exceptions.FederateOwnsAttributes;
import hla.rti1516e.exceptions.NameSetWasEmpty;
import hla.rti1516e.exceptions.ObjectInstanceNameNotReserved;
import hla.rti1516e.exceptions.OwnershipAcquisitionPending;
import hla.rti1516e.exceptions.RTIexception;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tactus.fom.model.ObjectClass;
import org.tactus.fom.model.Switch;
import org.tactus.rti.federate.declaration.Publications;
import org.tactus.rti.federate.session.Callback;
import org.tactus.rti.federate.session.Channel;
import org.tactus.rti.federate.session.Self;
import org.tactus.rti.federate.session.Tallies;
import org.tactus.rti.handle.FederateId;
import org.tactus.rti.handle.ObjectClassId;
import org.tactus.rti.interest.Association;
import org.tactus.rti.jit.NotInlined;
import org.tactus.rti.wire.Ids;
import org.tactus.rti.wire.ObjectMessages.Block;
import org.tactus.rti.wire.ObjectMessages.Discovery;
import org.tactus.rti.wire.ObjectMessages.Forget;
import org.tactus.rti.wire.ObjectMessages.NamesReserved;
import org.tactus.rti.wire.ObjectMessages.Register;
import org.tactus.rti.wire.ObjectMessages.ReleaseNames;
import org.tactus.rti.wire.ObjectMessages.ReserveNames;
import org.tactus.rti.wire.ObjectMessages.Revived;
import org.tactus.rti.wire.ObjectMessages.TakeBlock;
import org.tactus.rti.wire.sbe.Exchange;

/** 6.2 to 6.9 and 6.16: how a federate comes to know instances, and stops knowing them. */
public final class RegistrationServices {
  private static final BitSet NOTHING = new BitSet();

  /** Not a lambda, which is slow to make until it is compiled, as discoveries come in floods. */
  private record Discover(
      ObjectInstanceHandle handle,
      ObjectClassHandle type,
      String name,
      @Nullable FederateHandle producer)
      implements Callback {
    @Override
    public void invoke(FederateAmbassador federate) throws FederateInternalError {
      if (producer == null) {
        federate.discoverObjectInstance(handle, type, name);
      } else {
        federate.discoverObjectInstance(handle, type, name, producer);
      }
    }
  }

  private final Self self;
  private final Publications publications;
  private final KnownInstances known;
  private long nextId;
  private long endId;

  public RegistrationServices(Self self, Publications publications, KnownInstances known) {
    this.self = self;
    this.publications = publications;
    this.known = known;
    self.inbox().onDelivery(NamesReserved.class, RegistrationServices::reserved);
    self.inbox().onDelivery(Discovery.class, this::discovered);
    self.inbox().onDelivery(Revived.class, this::revived);
  }

  public void reserveObjectInstanceName(@Nullable String name) throws RTIexception {
    self.call(new ReserveNames(List.of(Objects.requireNonNullElse(name, "")), false));
  }

  public void releaseObjectInstanceName(String name) throws RTIexception {
    self.call(new ReleaseNames(List.of(name)));
  }

  public void reserveMultipleObjectInstanceName(Set<String> names) throws RTIexception {
    if (names.isEmpty()) {
      throw new NameSetWasEmpty("Name at least one instance name to reserve");
    }
    List<String> listed = names.stream().map(name -> Objects.requireNonNullElse(name, "")).toList();
    self.call(new ReserveNames(listed, true));
  }

  public void releaseMultipleObjectInstanceName(Set<String> names) throws RTIexception {
    self.call(new ReleaseNames(List.copyOf(names)));
  }

  public ObjectInstanceHandle registerObjectInstance(ObjectClassHandle handle) throws RTIexception {
    return register(self.handles().objectClass(handle), null, List.of());
  }

  public ObjectInstanceHandle registerObjectInstance(ObjectClassHandle handle, String name)
      throws RTIexception {
    return register(self.handles().objectClass(handle), Objects.requireNonNull(name), List.of());
  }

  public void localDeleteObjectInstance(ObjectInstanceHandle handle) throws RTIexception {
    KnownInstance instance = known.require(handle);
    if (!instance.wanted().isEmpty()) {
      throw new OwnershipAcquisitionPending(
          "This federate is acquiring " + instance.describe(instance.wanted()));
    }
    if (!instance.marked(Mark.OWNED).isEmpty()) {
      throw new FederateOwnsAttributes(
          "This federate owns " + instance.describe(instance.marked(Mark.OWNED)));
    }
    self.call(new Forget(instance.id()));
    known.forget(instance);
  }

  /** Registers an instance, under a generated name if it is given none. */
  @NotInlined
  public ObjectInstanceHandle register(
      ObjectClass type, @Nullable String name, List<Association> associations) throws RTIexception {
    BitSet published = publications.require(type, NOTHING);
    if (name != null && name.isEmpty()) {
      throw new ObjectInstanceNameNotReserved("The empty name cannot be reserved");
    }
    Channel channel = self.channel();
    channel.requireRoom();
    if (nextId == endId) {
      Block block = channel.call(new TakeBlock(), Block.class);
      nextId = block.first();
      endId = block.end();
    }
    Discovery registration =
        new Discovery(nextId++, type.id(), type.id(), self.id(), name == null ? "" : name);
    if (name != null) {
      channel.call(new Register(registration, associations));
    } else {
      channel.send(
          associations.isEmpty()
              ? channel.writer().registration(registration)
              : channel
                  .writer()
                  .control(Exchange.ONE_WAY, new Register(registration, associations)));
      channel.flushIfLone();
    }
    KnownInstance instance = known.add(registration);
    instance.replace(Mark.OWNED, published);
    self.tallies().add(Tallies.Kind.INSTANCES_REGISTERED, type.id());
    for (int i = 0; i < associations.size(); i++) {
      known.regions().add(instance, associations.get(i));
    }
    return instance.handle();
  }

  /** The instance numbers that are left. */
  public Block save() {
    return new Block(nextId, endId);
  }

  public void restore(Block left) {
    nextId = left.first();
    endId = left.end();
  }

  @NotInlined
  private @Nullable Callback discovered(Discovery discovery) {
    if (!self.subscriptions().has(discovery.objectClass())) {
      // The federate has unsubscribed since. It may still discover the instance at another class.
      self.channel().tell(new Forget(discovery.instance()));
      return null;
    }
    return discover(known.add(discovery));
  }

  private @Nullable Callback revived(Revived revived) {
    KnownInstance instance = known.get(revived.instance().instance());
    if (instance != null) {
      known.revive(instance);
      return null;
    }
    instance = known.add(revived.instance());
    instance.replace(Mark.OWNED, revived.owned());
    return discover(instance);
  }

  private Callback discover(KnownInstance instance) {
    self.tallies().add(Tallies.Kind.INSTANCES_DISCOVERED, instance.registeredClass());
    ObjectInstanceHandle handle = instance.handle();
    ObjectClassHandle type = new ObjectClassId(instance.type().id());
    String name = instance.name();
    boolean conveyed =
        self.isOn(Switch.CONVEY_PRODUCING_FEDERATE) && instance.registrant() != Ids.RTI;
    return new Discover(
        handle, type, name, conveyed ? new FederateId(instance.registrant()) : null);
  }

  private static Callback reserved(NamesReserved result) {
    if (result.multiple()) {
      Set<String> names = new LinkedHashSet<>(result.names());
      return result.success()
          ? federate -> federate.multipleObjectInstanceNameReservationSucceeded(names)
          : federate -> federate.multipleObjectInstanceNameReservationFailed(names);
    }
    String name = result.names().get(0);
    return result.success()
        ? federate -> federate.objectInstanceNameReservationSucceeded(name)
        : federate -> federate.objectInstanceNameReservationFailed(name);
  }
}
