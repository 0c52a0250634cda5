package org.tactus.plus.rollback;

import hla.rti1516e.DimensionHandleSet;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RegionHandle;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The handle of an object instance or region that a doomed step asked for. The RTI never hears of
 * it, and the rollback removes it from the federate's state.
 */
final class Phantom implements ObjectInstanceHandle, RegionHandle {
  private static final long serialVersionUID = 1L;

  private final transient Call creation;

  Phantom(Call creation) {
    this.creation = creation;
  }

  /** What the RTI would say to a query about it, or null if that is not known. */
  @Nullable Object answer(Call query) {
    return switch (query.name()) {
      case "getObjectInstanceName" ->
          Objects.requireNonNullElse(creation.find(String.class), toString());
      case "getKnownObjectClassHandle" -> creation.find(ObjectClassHandle.class);
      case "getDimensionHandleSet" -> creation.find(DimensionHandleSet.class);
      case "isAttributeOwnedByFederate" -> true;
      default -> null;
    };
  }

  @Override
  public int encodedLength() {
    return 0;
  }

  @Override
  public void encode(byte[] buffer, int offset) {}

  @Override
  public String toString() {
    return "HLAphantom";
  }
}
