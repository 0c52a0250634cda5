package org.tactus.rti.executive.object;

import hla.rti1516e.exceptions.IllegalName;
import hla.rti1516e.exceptions.ObjectInstanceNameInUse;
import hla.rti1516e.exceptions.ObjectInstanceNameNotReserved;
import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tactus.fom.model.ObjectClass;
import org.tactus.rti.executive.federation.Calls;
import org.tactus.rti.executive.federation.Federation;
import org.tactus.rti.executive.federation.Member;
import org.tactus.rti.interest.Association;
import org.tactus.rti.wire.Ids;
import org.tactus.rti.wire.Limits;
import org.tactus.rti.wire.ObjectMessages.Block;
import org.tactus.rti.wire.ObjectMessages.Discovery;
import org.tactus.rti.wire.ObjectMessages.Forget;
import org.tactus.rti.wire.ObjectMessages.NamesReserved;
import org.tactus.rti.wire.ObjectMessages.Register;
import org.tactus.rti.wire.ObjectMessages.ReleaseNames;
import org.tactus.rti.wire.ObjectMessages.ReserveNames;
import org.tactus.rti.wire.ObjectMessages.TakeBlock;

/** 6.2 to 6.8 and 6.16: instance names and numbers, registration, and local deletion. */
public final class Registrations {
  /** Blocks grow with use, so that numbers stay small enough for HLA 1.3's int handles. */
  private static final int FIRST_BLOCK = 64;

  private static final int LARGEST_BLOCK = 16_384;

  /** A name and the federate that holds it. */
  public record Reservation(String name, int federate) {}

  /** The instance numbers that a federate may use now. */
  public record Allotment(int federate, Block block) {}

  /** This part as a save holds it. */
  public record State(long next, List<Reservation> reservations, List<Allotment> allotments) {}

  private final Federation federation;
  private final Instances instances;
  private final Scope scope;
  private final Deletions deletions;
  private final Map<String, Member> reserved = new LinkedHashMap<>();
  private final Map<Member, Block> blocks = new LinkedHashMap<>();
  private long next = 1;

  public Registrations(
      Federation federation, Instances instances, Scope scope, Deletions deletions) {
    this.federation = federation;
    this.instances = instances;
    this.scope = scope;
    this.deletions = deletions;
    Calls<Member> calls = federation.calls();
    calls.answer(TakeBlock.class, (caller, message) -> allot(caller));
    calls.on(ReserveNames.class, this::reserve);
    calls.on(ReleaseNames.class, this::release);
    calls.on(Register.class, this::register);
    calls.on(Forget.class, this::forget);
  }

  /** Registers an instance that has neither a name nor regions. */
  public void register(Member caller, Discovery registration) {
    if (!registration.name().isEmpty()) {
      throw new IllegalArgumentException("a name in a registration that takes no reply");
    }
    scope.refresh(add(caller, registration).instance());
  }

  /** 11.2: registers an instance of the MOM, whose regions go with all but the privilege. */
  public void registerForRti(ObjectClass type, String name, BitSet owned, List<Long> regions) {
    Instance instance = instances.add(new Discovery(next++, type.id(), type.id(), Ids.RTI, name));
    owned.stream().forEach(position -> instance.setOwner(position, federation.rti()));
    BitSet dimensioned = (BitSet) owned.clone();
    dimensioned.clear(0);
    instances
        .regions()
        .add(instance.addKnower(federation.rti(), type), new Association(dimensioned, regions));
    scope.refresh(instance);
  }

  /** Drops a member's names and its knowledge of instances, none of which it may still own. */
  public void resigned(Member member, List<Instance> all) {
    reserved.values().removeIf(holder -> holder == member);
    blocks.remove(member);
    for (Instance instance : all) {
      Knower knower = instance.knower(member);
      if (knower != null) {
        instances.forget(knower);
        scope.refresh(instance, member);
      }
    }
  }

  public State save() {
    State state = new State(next, new ArrayList<>(), new ArrayList<>());
    reserved.forEach(
        (name, holder) -> state.reservations().add(new Reservation(name, holder.id())));
    blocks.forEach((member, block) -> state.allotments().add(new Allotment(member.id(), block)));
    return state;
  }

  public void restore(State state) {
    next = state.next();
    state
        .reservations()
        .forEach(each -> reserved.put(each.name(), federation.saved(each.federate())));
    state.allotments().forEach(each -> blocks.put(federation.saved(each.federate()), each.block()));
  }

  private Block allot(Member member) {
    Block last = blocks.get(member);
    long size =
        last == null ? FIRST_BLOCK : Math.min(LARGEST_BLOCK, 16 * (last.end() - last.first()));
    Block block = new Block(next, next + size);
    next += size;
    blocks.put(member, block);
    return block;
  }

  private void reserve(Member caller, ReserveNames request) throws RTIexception {
    for (String name : request.names()) {
      if (Limits.name("instance name", name).isEmpty() || name.startsWith("HLA")) {
        throw new IllegalName(
            Limits.quote(name) + " cannot name an instance: it is empty or starts with HLA");
      }
    }
    List<String> won = new ArrayList<>();
    List<String> lost = new ArrayList<>();
    for (String name : request.names()) {
      (reserved.putIfAbsent(name, caller) == null ? won : lost).add(name);
    }
    if (!won.isEmpty()) {
      federation.tell(caller, new NamesReserved(won, request.multiple(), true));
    }
    if (!lost.isEmpty()) {
      federation.tell(caller, new NamesReserved(lost, request.multiple(), false));
    }
  }

  private void release(Member caller, ReleaseNames request) throws ObjectInstanceNameNotReserved {
    for (String name : request.names()) {
      requireReserved(caller, name);
    }
    request.names().forEach(reserved::remove);
  }

  private void register(Member caller, Register request) throws RTIexception {
    String name = request.instance().name();
    if (!name.isEmpty()) {
      requireReserved(caller, name);
      Instance namesake = instances.named(name);
      if (namesake != null && !deletions.isFinal(namesake)) {
        throw new ObjectInstanceNameInUse("An instance named " + Limits.quote(name) + " exists");
      }
    }
    Knower knower = add(caller, request.instance());
    for (Association association : request.associations()) {
      knower.checked(association.positions());
      instances.regions().add(knower, association);
    }
    scope.refresh(knower.instance());
  }

  private Knower add(Member caller, Discovery registration) {
    Block block = blocks.get(caller);
    long id = registration.instance();
    BitSet published = caller.published(registration.objectClass());
    if (block == null
        || id < block.first()
        || id >= block.end()
        || instances.get(id) != null
        || registration.registrant() != caller.id()
        || published.isEmpty()) {
      throw new IllegalArgumentException("a registration that the federate has no right to");
    }
    Instance instance = instances.add(registration);
    for (int at = published.nextSetBit(0); at >= 0; at = published.nextSetBit(at + 1)) {
      instance.setOwner(at, caller);
    }
    return instance.addKnower(caller, instance.registeredClass());
  }

  private void forget(Member caller, Forget request) {
    Knower knower = instances.knower(request.instance(), caller);
    if (knower != null && knower.instance().ownedBy(caller).isEmpty()) {
      instances.forget(knower);
      scope.refresh(knower.instance(), caller);
    }
  }

  private void requireReserved(Member caller, String name) throws ObjectInstanceNameNotReserved {
    if (reserved.get(name) != caller) {
      throw new ObjectInstanceNameNotReserved(
          caller + " does not hold the name " + Limits.quote(name) + "; reserve it first");
    }
  }
}
