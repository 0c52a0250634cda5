package org.tactus.rti.federate.ownership;

import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.OwnershipAcquisitionPending;
import java.util.BitSet;
import java.util.List;
import org.tactus.fom.model.ObjectClass;
import org.tactus.rti.federate.declaration.Holdings;
import org.tactus.rti.federate.object.KnownInstance;
import org.tactus.rti.federate.object.KnownInstances;
import org.tactus.rti.federate.object.Mark;

/** What a federate owns and is acquiring, as it bears on unpublishing and on resigning. */
public final class Estate implements Holdings {
  private final KnownInstances known;

  public Estate(KnownInstances known) {
    this.known = known;
  }

  @Override
  public void checkUnpublish(ObjectClass type, BitSet positions)
      throws OwnershipAcquisitionPending {
    for (KnownInstance instance : knownAt(type, positions)) {
      if (instance.wanted().intersects(positions)) {
        throw pending(instance, "cancel that or wait for its answer");
      }
    }
  }

  @Override
  public void unpublished(ObjectClass type, BitSet positions) {
    knownAt(type, positions).forEach(instance -> known.disown(instance, positions));
  }

  /**
   * 4.10: checks a resign action, and returns what it would leave the federate owning, or nothing.
   * Only the executive knows whether that matters, which it does not for the last federate.
   */
  public String checkResign(ResignAction action) throws OwnershipAcquisitionPending {
    boolean cancels =
        action == ResignAction.CANCEL_PENDING_OWNERSHIP_ACQUISITIONS
            || action == ResignAction.CANCEL_THEN_DELETE_THEN_DIVEST;
    boolean divests =
        action == ResignAction.UNCONDITIONALLY_DIVEST_ATTRIBUTES
            || action == ResignAction.DELETE_OBJECTS_THEN_DIVEST
            || action == ResignAction.CANCEL_THEN_DELETE_THEN_DIVEST;
    String complaint = "";
    for (KnownInstance instance : known.all()) {
      if (!cancels && !instance.wanted().isEmpty()) {
        throw pending(instance, "resign with an action that cancels it");
      }
      BitSet owned = instance.marked(Mark.OWNED);
      boolean deleted =
          instance.doomed() || (action == ResignAction.DELETE_OBJECTS && owned.get(0));
      if (complaint.isEmpty() && !divests && !deleted && !owned.isEmpty()) {
        complaint =
            "This federate owns %s; resign with an action that divests, not %s"
                .formatted(instance.describe(owned), action);
      }
    }
    return complaint;
  }

  private List<KnownInstance> knownAt(ObjectClass type, BitSet positions) {
    return positions.isEmpty()
        ? List.of()
        : known.all().stream().filter(instance -> instance.type().id() == type.id()).toList();
  }

  private static OwnershipAcquisitionPending pending(KnownInstance instance, String cure) {
    return new OwnershipAcquisitionPending(
        "This federate is acquiring " + instance.describe(instance.wanted()) + "; " + cure);
  }
}
