package org.tactus.rti.federate.object;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.exceptions.AttributeNotOwned;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tactus.fom.model.Attribute;
import org.tactus.fom.model.ObjectClass;
import org.tactus.rti.federate.session.Handles;
import org.tactus.rti.handle.InstanceId;
import org.tactus.rti.interest.Association;
import org.tactus.rti.wire.Ids;
import org.tactus.rti.wire.Limits;
import org.tactus.rti.wire.ObjectMessages.AttributeTransportReport;
import org.tactus.rti.wire.ObjectMessages.Discovery;

/** An instance as one federate knows it. */
@SuppressWarnings("EnumOrdinal")
public final class KnownInstance {
  private static final Mark[] MARKS = Mark.values();
  private static final BitSet NOTHING = new BitSet();
  private static final BitSet[] NO_MARKS = {};

  /**
   * A TSO deletion that the federate has sent, or had by a flush, and not yet reached.
   *
   * @param sequence of the federate's own deletion, or 0 for another's
   */
  public record Doom(LogicalTime<?, ?> time, long sequence) {}

  /** A known instance as a save holds it. */
  public record State(
      Discovery discovery,
      List<BitSet> marks,
      List<AttributeTransportReport> transportations,
      List<Association> associations,
      Optional<Doom> doom,
      boolean updated,
      boolean reflected) {}

  private final InstanceId handle;
  private final ObjectClass type;
  private final int registeredClass;
  private final int registrant;
  private final String givenName;

  /** By mark, as far as any is set. The sets are replaced, never changed, so they can be shared. */
  private BitSet[] marks = NO_MARKS;

  /** By position, where it is not the FDD's. */
  private Map<Integer, Integer> transportations = Map.of();

  @Nullable Doom doom;

  // Whether the MOM has counted it.
  boolean updated;
  boolean reflected;

  /** When each attribute was last reflected, for update rate reduction. */
  long @Nullable [] reflectedNs;

  KnownInstance(Discovery discovery, ObjectClass type) {
    handle = new InstanceId(discovery.instance());
    this.type = type;
    registeredClass = discovery.registeredClass();
    registrant = discovery.registrant();
    givenName = discovery.name();
  }

  public InstanceId handle() {
    return handle;
  }

  public long id() {
    return handle.id();
  }

  /** The known class. */
  public ObjectClass type() {
    return type;
  }

  public int registeredClass() {
    return registeredClass;
  }

  public String name() {
    return Ids.instanceName(id(), givenName);
  }

  String givenName() {
    return givenName;
  }

  int registrant() {
    return registrant;
  }

  public boolean doomed() {
    return doom != null;
  }

  /** The attributes that bear a mark. The caller must not change them. */
  public BitSet marked(Mark mark) {
    return mark.ordinal() < marks.length ? marks[mark.ordinal()] : NOTHING;
  }

  /** Those of some attributes that bear a mark. */
  public BitSet with(Mark mark, BitSet positions) {
    BitSet result = (BitSet) positions.clone();
    result.and(marked(mark));
    return result;
  }

  /** Those of some attributes that do not bear a mark. */
  public BitSet without(Mark mark, BitSet positions) {
    BitSet result = (BitSet) positions.clone();
    result.andNot(marked(mark));
    return result;
  }

  /** The attributes with either kind of acquisition pending. */
  public BitSet wanted() {
    if (marks.length <= Mark.ACQUIRING.ordinal()) {
      return NOTHING;
    }
    BitSet wanted = (BitSet) marked(Mark.ACQUIRING).clone();
    wanted.or(marked(Mark.ACQUIRING_IF_AVAILABLE));
    return wanted;
  }

  public void mark(Mark mark, BitSet positions) {
    BitSet result = (BitSet) positions.clone();
    result.or(marked(mark));
    replace(mark, result);
  }

  public void unmark(Mark mark, BitSet positions) {
    if (marked(mark).intersects(positions)) {
      BitSet result = (BitSet) marked(mark).clone();
      result.andNot(positions);
      replace(mark, result);
    }
  }

  /** Throws unless the federate owns all the attributes. A deletion ends its ownership. */
  public void requireOwned(BitSet positions) throws AttributeNotOwned {
    BitSet missing = doomed() ? positions : without(Mark.OWNED, positions);
    if (!missing.isEmpty()) {
      throw new AttributeNotOwned("This federate does not own " + describe(missing));
    }
  }

  /** Attributes of this instance, for an error message. */
  public String describe(BitSet positions) {
    return Handles.names(type, positions) + " of " + this;
  }

  public AttributeHandleSet handles(BitSet positions) {
    return Handles.handles(type, positions);
  }

  boolean prefersTimestampOrder(Attribute attribute) {
    return attribute.timestampOrder() != marked(Mark.OTHER_ORDER).get(attribute.index());
  }

  int transportation(Attribute attribute) {
    int fromFdd = attribute.transportation().id();
    return transportations.isEmpty()
        ? fromFdd
        : transportations.getOrDefault(attribute.index(), fromFdd);
  }

  void setTransportation(int position, int transportation) {
    transportations = transportations.isEmpty() ? new TreeMap<>() : transportations;
    transportations.put(position, transportation);
  }

  /** Takes a set that nobody will change. */
  void replace(Mark mark, BitSet positions) {
    int length = marks.length;
    if (length <= mark.ordinal()) {
      BitSet[] more = new BitSet[mark.ordinal() + 1];
      for (int i = 0; i < more.length; i++) {
        more[i] = i < length ? marks[i] : NOTHING;
      }
      marks = more;
    }
    marks[mark.ordinal()] = positions;
  }

  /** Ends ownership, and all that the federate had set as the owner. */
  void disown(BitSet positions) {
    for (int i = 0; i < Mark.ACQUIRING.ordinal(); i++) {
      unmark(MARKS[i], positions);
    }
    if (!transportations.isEmpty()) {
      transportations.keySet().removeIf(positions::get);
    }
  }

  State save(List<Association> associations) {
    return new State(
        new Discovery(id(), type.id(), registeredClass, registrant, givenName),
        List.of(marks),
        transportations.entrySet().stream()
            .map(each -> new AttributeTransportReport(id(), each.getKey(), each.getValue()))
            .toList(),
        associations,
        Optional.ofNullable(doom),
        updated,
        reflected);
  }

  void restore(State state) {
    marks = state.marks().toArray(NO_MARKS);
    updated = state.updated();
    reflected = state.reflected();
    state
        .transportations()
        .forEach(each -> setTransportation(each.position(), each.transportation()));
  }

  @Override
  public String toString() {
    return Limits.quote(name());
  }
}
