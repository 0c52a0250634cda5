package org.tactus.rti.executive.object;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.tactus.fom.model.ObjectClass;
import org.tactus.fom.model.Switch;
import org.tactus.rti.executive.federation.Federation;
import org.tactus.rti.executive.federation.Member;
import org.tactus.rti.interest.Subscriptions;
import org.tactus.rti.jit.NotInlined;
import org.tactus.rti.wire.FederationMessages.SetSwitch;
import org.tactus.rti.wire.ObjectMessages.ScopeChanged;
import org.tactus.rti.wire.Passel;

/** 6.1.1 and 6.1.2: decides discovery and scope, and sends the advisories that follow from them. */
public final class Scope {
  private final Federation federation;
  private final Instances instances;
  private final Delivery delivery;
  private final Relevance relevance;
  private final ValueRequests valueRequests;
  private final List<Consumer<Knower>> discoveryListeners = new ArrayList<>();
  private Consumer<Instance> rtiListener = instance -> {};

  /** Most knowers have the same scope as the one before. Sharing it keeps routing in the cache. */
  private BitSet lastScope = Knower.NOTHING;

  public Scope(
      Federation federation, Instances instances, Delivery delivery, ValueRequests valueRequests) {
    this.federation = federation;
    this.instances = instances;
    this.delivery = delivery;
    this.valueRequests = valueRequests;
    relevance = new Relevance(federation, instances);
    federation.calls().on(SetSwitch.class, this::setSwitch);
  }

  /** Names who hears whenever the scope of one of the RTI's instances may have changed. */
  public void onScopeOfRti(Consumer<Instance> listener) {
    rtiListener = listener;
  }

  public void onDiscovery(Consumer<Knower> listener) {
    discoveryListeners.add(listener);
  }

  /** Brings everyone up to date after a change to the instance's owners or update regions. */
  public void refresh(Instance instance) {
    List<Member> members = federation.members();
    for (int i = 0; i < members.size(); i++) {
      evaluate(instance, members.get(i));
    }
    relevance.refresh(instance, true);
  }

  /** Brings one member up to date after a change to its subscriptions. */
  public void refresh(Instance instance, Member member) {
    evaluate(instance, member);
    relevance.refresh(instance, true);
  }

  public void setSwitch(Member member, SetSwitch change) {
    member.set(change.which(), change.on());
    if (change.which() == Switch.ATTRIBUTE_RELEVANCE_ADVISORY) {
      // 10.1.2: what was missed while the switch was off is not replayed.
      instances.all().forEach(instance -> relevance.refresh(instance, false));
    }
  }

  /** 6.1.9: turning auto provide on solicits all that is in scope. */
  public void setAutoProvide(boolean on) {
    boolean rising = on && !federation.autoProvide();
    federation.setAutoProvide(on);
    for (Instance instance : rising ? instances.all() : List.<Instance>of()) {
      BitSet wanted = new BitSet();
      instance.knowers().forEach(knower -> wanted.or(knower.scope));
      valueRequests.solicit(instance, wanted, federation.rti(), Passel.NO_BYTES);
    }
  }

  @NotInlined
  private void evaluate(Instance instance, Member member) {
    Knower knower = instance.knower(member);
    if (knower != null) {
      change(knower, scopeAt(instance, member, knower.knownClass()));
      return;
    }
    ObjectClass candidate = member.subscriptions().candidate(instance.registeredClass());
    BitSet scope = candidate == null ? Knower.NOTHING : scopeAt(instance, member, candidate);
    if (candidate == null || scope.isEmpty() || member.resigned()) {
      return;
    }
    Instance.Doom doom = instance.doom;
    if (doom != null && !delivery.isAheadOf(member, doom.time())) {
      return;
    }
    Knower added = instance.addKnower(member, candidate);
    federation.send(member, federation.writer().registration(instance.at(candidate)));
    change(added, scope);
    if (doom != null) {
      delivery.repeat(member, doom.frame());
    }
    for (int i = 0; i < discoveryListeners.size(); i++) {
      discoveryListeners.get(i).accept(added);
    }
  }

  @NotInlined
  private BitSet scopeAt(Instance instance, Member member, ObjectClass knownClass) {
    BitSet scope = Knower.NOTHING;
    for (int position = knownClass.attributes().size() - 1; position >= 0; position--) {
      if (inScope(instance, member, knownClass.id(), position)) {
        scope = scope.isEmpty() ? new BitSet(position + 1) : scope;
        scope.set(position);
      }
    }
    if (scope.isEmpty()) {
      return scope;
    }
    lastScope = scope.equals(lastScope) ? lastScope : scope;
    return lastScope;
  }

  @NotInlined
  private boolean inScope(Instance instance, Member member, int classKey, int position) {
    Member owner = instance.owner(position);
    Subscriptions subscriptions = member.subscriptions();
    return owner != null
        && owner != member
        && subscriptions.has(classKey, position)
        && subscriptions.match(classKey, position, instances.sentRegions(instance, position))
            != null;
  }

  private void change(Knower knower, BitSet scope) {
    BitSet old = knower.scope;
    knower.scope = scope;
    if (knower.instance().ofRti()) {
      rtiListener.accept(knower.instance());
    }
    Member member = knower.member();
    boolean advised = member.isOn(Switch.ATTRIBUTE_SCOPE_ADVISORY);
    if (!(advised || federation.autoProvide()) || old.equals(scope)) {
      return;
    }
    Instance instance = knower.instance();
    BitSet entered = (BitSet) scope.clone();
    entered.andNot(old);
    BitSet left = new BitSet();
    // 10.1.2: a federate is not told of what it did itself, by acquiring or unsubscribing.
    old.stream()
        .filter(position -> !scope.get(position) && instance.owner(position) != member)
        .filter(position -> member.subscriptions().has(knower.knownClass().id(), position))
        .forEach(left::set);
    if (advised && !left.isEmpty()) {
      federation.tell(member, new ScopeChanged(instance.id(), left, false));
    }
    if (advised && !entered.isEmpty()) {
      federation.tell(member, new ScopeChanged(instance.id(), entered, true));
    }
    if (federation.autoProvide()) {
      valueRequests.solicit(instance, entered, member, Passel.NO_BYTES);
    }
  }
}
