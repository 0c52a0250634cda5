package org.tactus.rti.mom;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.tactus.fom.mim.StandardMim;
import org.tactus.fom.model.Attribute;
import org.tactus.fom.model.InteractionClass;
import org.tactus.fom.model.ObjectClass;
import org.tactus.fom.model.ObjectModel;

/** Tells what is predefined from what a FOM has added beneath the MOM's classes. */
public final class Mim {
  public static final String FEDERATE = "HLAmanager.HLAfederate";
  public static final String FEDERATION = "HLAmanager.HLAfederation";
  public static final String SERVICE_REPORT = FEDERATE + ".HLAreport.HLAreportServiceInvocation";

  private static final ObjectModel STANDARD =
      new ObjectModel(StandardMim.module().tables(), StandardMim.module(), List.of());

  private Mim() {}

  /** 11.3.1: the full names of the adjust, request and service classes that the RTI acts on. */
  public static List<String> orders() {
    return STANDARD.interactionClasses().stream()
        .filter(type -> type.children().isEmpty() && !type.name().contains(".HLAreport."))
        .map(InteractionClass::name)
        .toList();
  }

  /** The positions of the attributes that the standard gives a MOM class. */
  public static BitSet predefined(ObjectClass type) {
    ObjectClass standard = Objects.requireNonNull(STANDARD.objectClass(type.name()));
    return positions(type, standard.attributes().stream().map(Attribute::name).toList());
  }

  public static BitSet positions(ObjectClass type, Collection<String> attributes) {
    BitSet positions = new BitSet();
    attributes.forEach(name -> positions.set(Objects.requireNonNull(type.attribute(name)).index()));
    return positions;
  }

  /** The last part of a class's full name. */
  public static String simpleName(String path) {
    return path.substring(path.lastIndexOf('.') + 1);
  }
}
