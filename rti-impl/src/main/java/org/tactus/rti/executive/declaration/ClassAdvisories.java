package org.tactus.rti.executive.declaration;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.tactus.fom.model.InteractionClass;
import org.tactus.fom.model.ObjectClass;
import org.tactus.fom.model.Switch;
import org.tactus.rti.executive.federation.Federation;
import org.tactus.rti.executive.federation.Member;
import org.tactus.rti.interest.Interest;
import org.tactus.rti.interest.Subscriptions;
import org.tactus.rti.wire.DeclarationMessages.ClassRelevance;

/** 5.10 to 5.13: tells publishers whether anyone actively wants a class. */
public final class ClassAdvisories {
  /**
   * A class, keyed as in {@link org.tactus.rti.interest.Selection}, that is relevant for a federate
   * to publish.
   */
  public record Relevant(int federate, int classKey) {}

  private final Federation federation;

  /** Kept whatever the switches say, since 10.1.2 has missed advisories stay missed. */
  private final Set<Relevant> relevant = new LinkedHashSet<>();

  public ClassAdvisories(Federation federation) {
    this.federation = federation;
  }

  void published(Member publisher, int classKey) {
    if (publisher.published(classKey).isEmpty()) {
      relevant.remove(new Relevant(publisher.id(), classKey));
    } else {
      evaluate(publisher, classKey);
    }
  }

  /** A subscription bears on its class and on all below it. */
  void subscribed(int classKey) {
    for (Member publisher : federation.members()) {
      if (!publisher.published(classKey).isEmpty()) {
        evaluate(publisher, classKey);
      }
    }
    if (classKey > 0) {
      federation.objectClass(classKey).children().forEach(child -> subscribed(child.id()));
    } else {
      federation.interactionClass(-classKey).children().forEach(child -> subscribed(-child.id()));
    }
  }

  /** To be called once the member is out of the federation. */
  public void resigned(Member member) {
    relevant.removeIf(each -> each.federate() == member.id());
    save().forEach(each -> evaluate(federation.saved(each.federate()), each.classKey()));
  }

  public List<Relevant> save() {
    return List.copyOf(relevant);
  }

  public void restore(List<Relevant> saved) {
    saved.forEach(each -> federation.saved(each.federate()));
    relevant.addAll(saved);
  }

  private void evaluate(Member publisher, int classKey) {
    boolean wanted =
        wants(federation.rti(), publisher, classKey)
            || federation.members().stream()
                .anyMatch(other -> other != publisher && wants(other, publisher, classKey));
    Relevant key = new Relevant(publisher.id(), classKey);
    Switch advisory =
        classKey > 0
            ? Switch.OBJECT_CLASS_RELEVANCE_ADVISORY
            : Switch.INTERACTION_RELEVANCE_ADVISORY;
    if ((wanted ? relevant.add(key) : relevant.remove(key)) && publisher.isOn(advisory)) {
      federation.tell(publisher, new ClassRelevance(classKey, wanted));
    }
  }

  private boolean wants(Member subscriber, Member publisher, int classKey) {
    Subscriptions subscriptions = subscriber.subscriptions();
    if (classKey > 0) {
      ObjectClass candidate = subscriptions.candidate(federation.objectClass(classKey));
      return candidate != null
          && publisher.published(classKey).stream()
              .anyMatch(position -> isActive(subscriptions, candidate.id(), position));
    }
    InteractionClass type = federation.interactionClass(-classKey);
    while (type != null && !isActive(subscriptions, -type.id(), 0)) {
      type = type.parent();
    }
    return type != null;
  }

  private static boolean isActive(Subscriptions subscriptions, int classKey, int position) {
    Interest interest = subscriptions.match(classKey, position, List.of());
    return interest != null && interest.active();
  }
}
