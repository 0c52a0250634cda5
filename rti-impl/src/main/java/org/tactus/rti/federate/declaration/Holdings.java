package org.tactus.rti.federate.declaration;

import hla.rti1516e.exceptions.OwnershipAcquisitionPending;
import java.util.BitSet;
import org.tactus.fom.model.ObjectClass;

/** What unpublishing does to the instances that a federate knows at a class. */
public interface Holdings {
  /** Throws if the federate is acquiring one of the attributes. */
  void checkUnpublish(ObjectClass type, BitSet positions) throws OwnershipAcquisitionPending;

  /** The federate no longer owns the attributes. */
  void unpublished(ObjectClass type, BitSet positions);
}
