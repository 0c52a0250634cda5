package org.tactus.rti.federate.object;

import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.RegionHandleSet;
import org.jspecify.annotations.Nullable;

/** The optional arguments of a reflection, an interaction or a removal. */
record Supplement(@Nullable FederateHandle producer, @Nullable RegionHandleSet regions)
    implements FederateAmbassador.SupplementalReflectInfo,
        FederateAmbassador.SupplementalReceiveInfo,
        FederateAmbassador.SupplementalRemoveInfo {

  static final Supplement NONE = new Supplement(null, null);

  @Override
  public boolean hasProducingFederate() {
    return producer != null;
  }

  @Override
  public boolean hasSentRegions() {
    return regions != null;
  }

  @Override
  public @Nullable FederateHandle getProducingFederate() {
    return producer;
  }

  @Override
  public @Nullable RegionHandleSet getSentRegions() {
    return regions;
  }
}
