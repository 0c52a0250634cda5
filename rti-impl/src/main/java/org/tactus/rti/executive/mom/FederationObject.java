package org.tactus.rti.executive.mom;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tactus.fom.model.ObjectClass;
import org.tactus.fom.model.ObjectModel;
import org.tactus.fom.write.FddWriter;
import org.tactus.rti.executive.federation.Federation;
import org.tactus.rti.executive.object.Instance;
import org.tactus.rti.executive.object.ObjectParts;
import org.tactus.rti.mom.Mim;
import org.tactus.rti.mom.MomData;
import org.tactus.rti.wire.MomMessages.Datum;
import org.tactus.rti.wire.Passel;
import org.tactus.rti.wire.SaveMessages.RequestSave;

/** 11.2: the one instance of HLAfederation. */
final class FederationObject {
  static final String RTI_VERSION =
      "Tactus "
          + Objects.requireNonNullElse(
              FederationObject.class.getPackage().getImplementationVersion(), "unpackaged");

  static final String NAME = "HLAfederation";

  private final Federation federation;
  private final ObjectParts objects;
  private final Managed managed;
  private final Outlet outlet;

  // What the conditional attributes were last pushed for.
  private @Nullable ObjectModel model;
  private @Nullable RequestSave lastSave;
  private @Nullable RequestSave nextSave;
  private boolean autoProvide;

  FederationObject(Federation federation, ObjectParts objects, Managed managed, Outlet outlet) {
    this.federation = federation;
    this.objects = objects;
    this.managed = managed;
    this.outlet = outlet;
  }

  void register() {
    ObjectClass type = Objects.requireNonNull(federation.model().objectClass(Mim.FEDERATION));
    objects.registrations().registerForRti(type, NAME, Mim.predefined(type), List.of());
  }

  boolean is(Instance instance) {
    return instance.name().equals(NAME);
  }

  void provide(Instance instance, BitSet positions) {
    outlet.update(
        instance,
        instance.namesInScope(positions).stream()
            .map(name -> new Datum(name, value(name)))
            .toList());
  }

  void membersChanged() {
    push("HLAfederatesInFederation");
  }

  /** Pushes the conditional attributes that have changed. */
  @SuppressWarnings("ReferenceEquality")
  void endCycle() {
    if (model != federation.model()) {
      model = federation.model();
      push("HLAFOMmoduleDesignatorList", "HLAcurrentFDD");
    }
    if (lastSave != managed.saving().lastSaved()) {
      lastSave = managed.saving().lastSaved();
      push("HLAlastSaveName", "HLAlastSaveTime");
    }
    if (nextSave != managed.saving().current()) {
      nextSave = managed.saving().current();
      push("HLAnextSaveName", "HLAnextSaveTime");
    }
    if (autoProvide != federation.autoProvide()) {
      autoProvide = federation.autoProvide();
      push("HLAautoProvide");
    }
  }

  private void push(String... names) {
    Instance instance = Objects.requireNonNull(objects.instances().named(NAME));
    provide(instance, Mim.positions(instance.registeredClass(), List.of(names)));
  }

  private byte[] value(String attribute) {
    ObjectModel current = federation.model();
    return switch (attribute) {
      case "HLAfederationName" -> MomData.text(federation.name());
      case "HLAfederatesInFederation" ->
          MomData.list(federation.members(), each -> MomData.federate(each.id()));
      case "HLARTIversion" -> MomData.text(RTI_VERSION);
      case "HLAMIMdesignator" -> MomData.text(current.mimDesignator());
      case "HLAFOMmoduleDesignatorList" -> MomData.list(current.moduleDesignators(), MomData::text);
      case "HLAcurrentFDD" -> MomData.text(FddWriter.toXml(current));
      case "HLAtimeImplementationName" -> MomData.text(federation.timeType().name());
      case "HLAlastSaveName" -> labelOf(managed.saving().lastSaved());
      case "HLAlastSaveTime" -> timeOf(managed.saving().lastSaved());
      case "HLAnextSaveName" -> labelOf(managed.saving().current());
      case "HLAnextSaveTime" -> timeOf(managed.saving().current());
      case "HLAautoProvide" -> MomData.flag(federation.autoProvide());
      case "HLAprivilegeToDeleteObject" -> Passel.NO_BYTES;
      default -> throw new IllegalArgumentException("the RTI does not own " + attribute);
    };
  }

  private static byte[] labelOf(@Nullable RequestSave save) {
    return MomData.text(save == null ? "" : save.label());
  }

  private static byte[] timeOf(@Nullable RequestSave save) {
    return MomData.time(save == null ? null : save.time().orElse(null));
  }
}
