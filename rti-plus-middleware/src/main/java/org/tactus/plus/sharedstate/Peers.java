package org.tactus.plus.sharedstate;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import hla.rti1516e.exceptions.RTIexception;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The federation's other wrappers.
 *
 * <p>Each registers a marker instance at join. The RTI reports markers by itself, so a wrapper that
 * is busy can be told from a federate that has none, with no timeout.
 */
final class Peers {
  private final RTIambassador rti;
  private final ObjectClassHandle markerClass;
  private final AttributeHandle present;
  private final Consumer<FederateHandle> onGone;
  private final Set<ObjectInstanceHandle> markers = new HashSet<>();
  private final Set<ObjectInstanceHandle> unidentified = new HashSet<>();
  private final Map<ObjectInstanceHandle, FederateHandle> members = new HashMap<>();
  private final Map<FederateHandle, Optional<Moment>> readsFrom = new HashMap<>();
  private @Nullable ObjectInstanceHandle ownMarker;

  Peers(RTIambassador rti, String markerName, Consumer<FederateHandle> onGone) throws RTIexception {
    this.rti = rti;
    this.onGone = onGone;
    markerClass = rti.getObjectClassHandle(markerName);
    present = rti.getAttributeHandle(markerClass, "Present");
    AttributeHandleSet attributes = rti.getAttributeHandleSetFactory().create();
    attributes.add(present);
    rti.publishObjectClassAttributes(markerClass, attributes);
    rti.subscribeObjectClassAttributes(markerClass, attributes);
  }

  void enter() throws RTIexception {
    if (ownMarker == null) {
      ownMarker = rti.registerObjectInstance(markerClass);
      markers.add(ownMarker);
    }
  }

  void leave() throws RTIexception {
    if (ownMarker != null) {
      rti.deleteObjectInstance(ownMarker, new byte[0]);
      ownMarker = null;
    }
  }

  boolean isMarkerClass(ObjectClassHandle objectClass) {
    return markerClass.equals(objectClass);
  }

  boolean isMarker(ObjectInstanceHandle instance) {
    return markers.contains(instance);
  }

  void discovered(ObjectInstanceHandle marker) throws RTIexception {
    markers.add(marker);
    unidentified.add(marker);
    query(marker);
  }

  /** Asks who is still there: a lost federate's directive may leave its marker behind. */
  void callRoll() throws RTIexception {
    for (ObjectInstanceHandle marker : members.keySet()) {
      query(marker);
    }
  }

  private void query(ObjectInstanceHandle marker) throws RTIexception {
    try {
      rti.queryAttributeOwnership(marker, present);
    } catch (ObjectInstanceNotKnown removalFollows) {
      unidentified.remove(marker);
    }
  }

  /** Notes a marker's owner, which is null if it has none any more or is removed. */
  void owned(ObjectInstanceHandle marker, @Nullable FederateHandle owner) {
    boolean isNew = unidentified.remove(marker);
    if (owner == null) {
      FederateHandle gone = members.remove(marker);
      if (gone != null) {
        readsFrom.remove(gone);
        onGone.accept(gone);
      }
    } else if (isNew) {
      members.put(marker, owner);
    }
  }

  void removed(ObjectInstanceHandle marker) {
    owned(marker, null);
    markers.remove(marker);
  }

  void heard(FederateHandle peer, @Nullable Moment earliestRead) {
    readsFrom.put(peer, Optional.ofNullable(earliestRead));
  }

  /** Says whether a federate is certain to have no wrapper, or to be gone. */
  boolean lacks(FederateHandle federate) {
    return unidentified.isEmpty() && !members.containsValue(federate);
  }

  boolean isEmpty() {
    return unidentified.isEmpty() && members.isEmpty();
  }

  /** The earliest time that anyone may still read, or null while a wrapper has yet to say. */
  @Nullable Moment horizon(Moment own) {
    if (!unidentified.isEmpty() || !readsFrom.keySet().containsAll(members.values())) {
      return null;
    }
    Moment horizon = own;
    for (FederateHandle member : members.values()) {
      horizon = horizon.min(readsFrom.getOrDefault(member, Optional.empty()).orElse(null));
    }
    return horizon;
  }
}
