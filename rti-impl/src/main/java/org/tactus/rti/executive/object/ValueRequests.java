package org.tactus.rti.executive.object;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.tactus.fom.model.Attribute;
import org.tactus.rti.executive.federation.Federation;
import org.tactus.rti.executive.federation.Member;
import org.tactus.rti.interest.Association;
import org.tactus.rti.interest.Box;
import org.tactus.rti.wire.DeclarationMessages.RequestClassValues;
import org.tactus.rti.wire.ObjectMessages.RequestValues;

/** 6.19 and 9.13: passes requests for values on to the attributes' owners. */
public final class ValueRequests {
  private final Federation federation;
  private final Instances instances;
  private BiConsumer<Instance, BitSet> rtiProvider = (instance, positions) -> {};

  public ValueRequests(Federation federation, Instances instances) {
    this.federation = federation;
    this.instances = instances;
    federation.calls().on(RequestValues.class, this::ofInstance);
    federation.calls().on(RequestClassValues.class, this::ofClass);
  }

  /** Names who provides the attributes that the RTI owns. */
  public void onRequestOfRti(BiConsumer<Instance, BitSet> provider) {
    rtiProvider = provider;
  }

  /** Asks each owner, but for the requester, for its share of the attributes. */
  void solicit(Instance instance, BitSet positions, Member requester, byte[] tag) {
    Map<Member, BitSet> shares = new LinkedHashMap<>();
    for (int position : positions.get(0, instance.attributeCount()).stream().toArray()) {
      Member owner = instance.owner(position);
      if (owner != null && (owner != requester || owner.isRti())) {
        shares.computeIfAbsent(owner, absent -> new BitSet()).set(position);
      }
    }
    shares.forEach(
        (owner, share) -> {
          if (owner.isRti()) {
            rtiProvider.accept(instance, share);
          } else {
            federation.tell(owner, new RequestValues(instance.id(), share, tag));
          }
        });
  }

  private void ofInstance(Member caller, RequestValues request) {
    Instance instance = instances.get(request.instance());
    if (instance != null) {
      solicit(instance, request.positions(), caller, request.tag());
    }
  }

  private void ofClass(Member caller, RequestClassValues request) {
    List<Attribute> attributes = federation.objectClass(request.objectClass()).attributes();
    for (Instance instance : instances.under(request.objectClass())) {
      BitSet positions = new BitSet();
      for (Association wanted : request.wanted()) {
        for (int position : wanted.positions().get(0, attributes.size()).stream().toArray()) {
          List<Box> sent = instances.sentRegions(instance, position);
          List<Box> asked =
              caller
                  .subscriptions()
                  .realize(wanted.regions(), attributes.get(position).dimensions());
          if (asked.isEmpty() || asked.stream().anyMatch(box -> box.overlapsAny(sent))) {
            positions.set(position);
          }
        }
      }
      solicit(instance, positions, caller, request.tag());
    }
  }
}
