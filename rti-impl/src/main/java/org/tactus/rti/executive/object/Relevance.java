package org.tactus.rti.executive.object;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tactus.fom.model.Switch;
import org.tactus.rti.executive.federation.Federation;
import org.tactus.rti.executive.federation.Member;
import org.tactus.rti.interest.Box;
import org.tactus.rti.interest.Interest;
import org.tactus.rti.jit.NotInlined;
import org.tactus.rti.wire.ObjectMessages.UpdateRelevance;

/** 6.21 and 6.22: tells owners which attributes active subscribers want, and how often. */
final class Relevance {
  private record Advice(Member owner, Optional<String> rate) {}

  private final Federation federation;
  private final Instances instances;

  Relevance(Federation federation, Instances instances) {
    this.federation = federation;
    this.instances = instances;
  }

  /** Updates what is turned on for owners whose switch is on, and tells them if {@code aloud}. */
  @NotInlined
  void refresh(Instance instance, boolean aloud) {
    Map<Advice, BitSet> advice = null;
    for (int position = 0; position < instance.attributeCount(); position++) {
      Member owner = instance.owner(position);
      if (owner == null || !owner.isOn(Switch.ATTRIBUTE_RELEVANCE_ADVISORY)) {
        continue;
      }
      String rate = wantedRate(instance, position);
      if (!Objects.equals(rate, instance.turnedOn == null ? null : instance.turnedOn[position])) {
        if (instance.turnedOn == null) {
          instance.turnedOn = new String[instance.attributeCount()];
        }
        instance.turnedOn[position] = rate;
        advice = advice == null ? new LinkedHashMap<>() : advice;
        Advice key = new Advice(owner, Optional.ofNullable(rate));
        advice.computeIfAbsent(key, absent -> new BitSet()).set(position);
      }
    }
    if (aloud && advice != null) {
      advice.forEach(
          (key, positions) ->
              federation.tell(
                  key.owner(), new UpdateRelevance(instance.id(), positions, key.rate())));
    }
  }

  private @Nullable String wantedRate(Instance instance, int position) {
    Interest best = null;
    for (Knower knower : instance.knowers) {
      if (knower.scope.get(position)) {
        List<Box> sent = instances.sentRegions(instance, position);
        Interest interest =
            knower.member().subscriptions().match(knower.knownClass().id(), position, sent);
        best = interest == null ? best : interest.stronger(best);
      }
    }
    return best != null && best.active() ? best.rateName() : null;
  }
}
