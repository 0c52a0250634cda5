package org.tactus.rti.federate.declaration;

import hla.rti1516e.exceptions.AttributeNotPublished;
import hla.rti1516e.exceptions.InteractionClassNotPublished;
import hla.rti1516e.exceptions.ObjectClassNotPublished;
import java.util.BitSet;
import java.util.List;
import org.agrona.collections.Int2ObjectHashMap;
import org.jspecify.annotations.Nullable;
import org.tactus.fom.model.InteractionClass;
import org.tactus.fom.model.ObjectClass;
import org.tactus.rti.federate.session.Handles;

/** What a federate publishes, with the implicit delete privilege of 5.1.2. */
public final class Publications {
  private static final BitSet NOTHING = new BitSet();

  /**
   * What is published at one object class.
   *
   * @param explicit what the federate named
   * @param effective that, and the privilege unless it was given up
   */
  public record OfClass(int objectClass, BitSet explicit, BitSet effective) {
    OfClass publish(BitSet positions) {
      BitSet named = (BitSet) explicit.clone();
      named.or(positions);
      return with(named, explicit.isEmpty() || effective.get(0));
    }

    OfClass unpublish(BitSet positions) {
      BitSet named = (BitSet) explicit.clone();
      named.andNot(positions);
      return with(named, effective.get(0) && !positions.get(0));
    }

    private OfClass with(BitSet named, boolean implied) {
      BitSet all = (BitSet) named.clone();
      all.set(0, named.get(0) || (implied && !named.isEmpty()));
      return new OfClass(objectClass, named, all);
    }
  }

  /**
   * How a published interaction class is sent.
   *
   * @param changing whether a change of transportation awaits its confirmation
   */
  public record OfInteraction(
      int interactionClass, boolean timestampOrder, int transportation, boolean changing) {}

  /** All of this as a save holds it. */
  public record State(List<OfClass> classes, List<OfInteraction> interactions) {}

  private final Int2ObjectHashMap<OfClass> classes = new Int2ObjectHashMap<>();
  private final Int2ObjectHashMap<OfInteraction> interactions = new Int2ObjectHashMap<>();

  /** The positions published at a class. The caller must not change them. */
  public BitSet published(ObjectClass type) {
    OfClass publication = classes.get(type.id());
    return publication == null ? NOTHING : publication.effective();
  }

  /** Throws unless the class, and the given attributes of it, are published. */
  public BitSet require(ObjectClass type, BitSet positions)
      throws ObjectClassNotPublished, AttributeNotPublished {
    BitSet published = published(type);
    if (published.isEmpty()) {
      throw new ObjectClassNotPublished("This federate does not publish " + type.name());
    }
    if (!positions.isEmpty()) {
      BitSet missing = (BitSet) positions.clone();
      missing.andNot(published);
      if (!missing.isEmpty()) {
        throw new AttributeNotPublished(
            "This federate does not publish "
                + Handles.names(type, missing)
                + " of "
                + type.name());
      }
    }
    return published;
  }

  public OfInteraction require(InteractionClass type) throws InteractionClassNotPublished {
    OfInteraction publication = interactions.get(type.id());
    if (publication == null) {
      throw new InteractionClassNotPublished("This federate does not publish " + type.name());
    }
    return publication;
  }

  public @Nullable OfInteraction interaction(int interactionClass) {
    return interactions.get(interactionClass);
  }

  public void put(OfInteraction publication) {
    interactions.put(publication.interactionClass(), publication);
  }

  OfClass of(ObjectClass type) {
    return classes.getOrDefault(type.id(), new OfClass(type.id(), NOTHING, NOTHING));
  }

  void put(OfClass publication) {
    classes.put(publication.objectClass(), publication);
  }

  void remove(InteractionClass type) {
    interactions.remove(type.id());
  }

  public State save() {
    return new State(List.copyOf(classes.values()), List.copyOf(interactions.values()));
  }

  public void restore(State state) {
    state.classes().forEach(this::put);
    state.interactions().forEach(this::put);
  }
}
