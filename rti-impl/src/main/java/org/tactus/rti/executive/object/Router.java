package org.tactus.rti.executive.object;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.agrona.collections.Int2ObjectHashMap;
import org.tactus.fom.model.InteractionClass;
import org.tactus.rti.executive.federation.Federation;
import org.tactus.rti.executive.federation.Member;
import org.tactus.rti.interest.Box;
import org.tactus.rti.jit.NotInlined;
import org.tactus.rti.wire.FrameReader;
import org.tactus.rti.wire.Ids;
import org.tactus.rti.wire.Passel;

/** Routes updates and interactions by scope and subscription, without looking at their values. */
public final class Router {
  /** Up to this many subscribers by region, asking each is quicker than the index. */
  private static final int FEW_MEMBERS = 8;

  /**
   * Who subscribes to an interaction class or a superclass.
   *
   * @param plain those who do so without regions
   * @param rti whether the RTI does
   * @param dimensions those that their regions can have
   */
  private record Audience(List<Member> all, List<Member> plain, boolean rti, BitSet dimensions) {}

  private final Federation federation;
  private final Instances instances;
  private final Delivery delivery;
  private final Deletions deletions;
  private final Passel passel = new Passel();

  /** For the interaction classes sent so far. */
  private final Int2ObjectHashMap<Audience> audiences = new Int2ObjectHashMap<>();

  private final FrameReader rtiReader = new FrameReader();
  private BiConsumer<Member, Passel> rtiReceiver = (sender, interaction) -> {};

  public Router(
      Federation federation, Instances instances, Delivery delivery, Deletions deletions) {
    this.federation = federation;
    this.instances = instances;
    this.delivery = delivery;
    this.deletions = deletions;
  }

  /** Says that the members, or their subscriptions to interactions, have changed. */
  public void audiencesChanged() {
    audiences.clear();
  }

  /** Names who acts on the interactions that the RTI subscribes to, once they are routed. */
  public void onInteractionForRti(BiConsumer<Member, Passel> receiver) {
    rtiReceiver = receiver;
  }

  public void routeFromRti(Passel message) {
    rtiReader.wrap(federation.writer().data(message).toBytes());
    route(federation.rti(), rtiReader);
  }

  /** Routes the data message that the reader is at. */
  @NotInlined
  public void route(Member sender, FrameReader reader) {
    reader.data(passel, federation.timeType(), false);
    delivery.accept(sender, passel);
    switch (passel.kind) {
      case UPDATE -> update(sender, reader);
      case INTERACTION -> interaction(sender, reader);
      case DELETION -> deletions.delete(sender, passel, reader.frame());
    }
  }

  @NotInlined
  private void update(Member sender, FrameReader reader) {
    Instance instance = instances.get(passel.subject);
    if (instance == null) {
      return;
    }
    int count = passel.count();
    // A sender may have lost an attribute by an act of the MOM that it has yet to hear of.
    boolean ownsAll = true;
    for (int i = 0; i < count; i++) {
      ownsAll &= instance.owner(passel.position(i)) == sender;
    }
    if (ownsAll && federation.delaysEvaluation()) {
      sendToAll(sender, reader);
      return;
    }
    for (Knower knower : instance.knowers) {
      BitSet scope = knower.scope;
      int wanted = 0;
      for (int i = 0; i < count; i++) {
        int position = passel.position(i);
        wanted += scope.get(position) && instance.owner(position) == sender ? 1 : 0;
      }
      if (wanted > 0 && wanted == count) {
        sendWhole(knower.member(), reader);
      } else if (wanted > 0) {
        delivery.sendPart(
            knower.member(), reader, at -> scope.get(at) && instance.owner(at) == sender, 0);
      }
    }
  }

  @NotInlined
  private void interaction(Member sender, FrameReader reader) {
    InteractionClass sent = federation.interactionClass(Math.toIntExact(passel.subject));
    int needed = 0;
    for (int i = 0; i < passel.count(); i++) {
      needed =
          Math.max(needed, 1 + Objects.checkIndex(passel.position(i), sent.parameters().size()));
    }
    Audience audience = audienceOf(sent);
    if (federation.delaysEvaluation()) {
      sendToAll(sender, reader);
    } else {
      sendTo(near(audience), sender, reader, sent, needed);
    }
    if (audience.rti()) {
      rtiReceiver.accept(sender, reader.data(new Passel(), federation.timeType(), true));
    }
  }

  /** {@code needed} is how many parameters a class must have to take the interaction whole. */
  private void sendTo(
      List<Member> audience, Member sender, FrameReader reader, InteractionClass sent, int needed) {
    for (int i = 0; i < audience.size(); i++) {
      Member member = audience.get(i);
      InteractionClass received =
          member == sender ? null : member.subscriptions().candidate(sent, passel.regions);
      if (received == null) {
        continue;
      }
      int known = received.parameters().size();
      if (known >= needed) {
        sendWhole(member, reader);
      } else {
        delivery.sendPart(member, reader, position -> position < known, received.id());
      }
    }
  }

  private Audience audienceOf(InteractionClass sent) {
    Audience audience = audiences.get(sent.id());
    if (audience == null) {
      List<Member> all =
          federation.members().stream()
              .filter(member -> member.subscriptions().candidate(sent, List.of()) != null)
              .toList();
      audience =
          new Audience(
              all,
              all.stream().filter(each -> each.subscriptions().hasPlain(sent)).toList(),
              federation.rti().subscriptions().hasPlain(sent),
              dimensionsOf(sent));
      audiences.put(sent.id(), audience);
    }
    return audience;
  }

  private static BitSet dimensionsOf(InteractionClass sent) {
    BitSet dimensions = new BitSet();
    for (InteractionClass type = sent; type != null; type = type.parent()) {
      type.dimensions().forEach(dimension -> dimensions.set(dimension.id()));
    }
    return dimensions;
  }

  /** Those who may want the interaction: for one with regions, only those who have some nearby. */
  private List<Member> near(Audience audience) {
    if (passel.regions.isEmpty()
        || audience.all().size() - audience.plain().size() <= FEW_MEMBERS) {
      return audience.all();
    }
    Set<Member> near = new LinkedHashSet<>(audience.plain());
    for (Box box : passel.regions) {
      instances
          .committed()
          .forEachNear(
              box,
              audience.dimensions()::get,
              region -> near.add(federation.saved(Ids.creator(region))));
    }
    return List.copyOf(near);
  }

  private void sendToAll(Member sender, FrameReader reader) {
    for (Member member : federation.members()) {
      if (member != sender) {
        sendWhole(member, reader);
      }
    }
  }

  private void sendWhole(Member receiver, FrameReader reader) {
    delivery.send(receiver, passel, reader.frame(), reader.frame().capacity());
  }
}
