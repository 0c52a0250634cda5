package org.tactus.rti.hla2000;

import hla.rti1516.AttributeHandle;
import hla.rti1516.AttributeHandleValueMap;
import hla.rti1516.InteractionClassHandle;
import hla.rti1516.ObjectClassHandle;
import hla.rti1516.ParameterHandle;
import hla.rti1516.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIexception;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.adapter.Connection;
import org.tactus.rti.handle.AttributeId;
import org.tactus.rti.handle.InteractionClassId;
import org.tactus.rti.handle.ObjectClassId;
import org.tactus.rti.handle.ParameterId;
import org.tactus.rti.handle.ParameterValues;

/** The few MOM names that changed between 2000 and 2010. */
final class MomNames {
  private static final String ROOT = "HLAinteractionRoot.";
  private static final String MANAGER = "HLAmanager.";
  private static final String FEDERATE = "HLAfederate";
  private static final String FDD_ID = "HLAFDDID";
  private static final String MODULES = "HLAFOMmoduleDesignatorList";

  /** The 2010 path below HLAmanager, by the 2000 one. */
  private static final Map<String, String> MOVED =
      Map.of(
          "HLAfederate.HLAservice.HLAchangeAttributeTransportationType",
          "HLAfederate.HLAservice.HLArequestAttributeTransportationTypeChange",
          "HLAfederate.HLAservice.HLAchangeInteractionTransportationType",
          "HLAfederate.HLAservice.HLArequestInteractionTransportationTypeChange",
          "HLAfederate.HLArequest.HLArequestSynchronizationPoints",
          "HLAfederation.HLArequest.HLArequestSynchronizationPoints",
          "HLAfederate.HLArequest.HLArequestSynchronizationPointStatus",
          "HLAfederation.HLArequest.HLArequestSynchronizationPointStatus",
          "HLAfederate.HLAreport.HLAreportSynchronizationPoints",
          "HLAfederation.HLAreport.HLAreportSynchronizationPoints",
          "HLAfederate.HLAreport.HLAreportSynchronizationPointStatus",
          "HLAfederation.HLAreport.HLAreportSynchronizationPointStatus");

  private final Connection<?, ?, ?> connection;

  /** The attributes that the federate knows as HLAFDDID. */
  private final Set<AttributeId> fddIds = ConcurrentHashMap.newKeySet();

  /** The classes that moved from HLAfederate to HLAfederation, and so lost its parameter. */
  private final Set<InteractionClassHandle> federationWide = ConcurrentHashMap.newKeySet();

  MomNames(Connection<?, ?, ?> connection) {
    this.connection = connection;
  }

  /** Forgets the handles of an earlier membership. */
  void clear() {
    fddIds.clear();
    federationWide.clear();
  }

  InteractionClassHandle getInteractionClassHandle(@Nullable String name) throws RTIexception {
    String path = name != null && name.startsWith(ROOT) ? name.substring(ROOT.length()) : name;
    String moved =
        path != null && path.startsWith(MANAGER)
            ? MOVED.get(path.substring(MANAGER.length()))
            : null;
    var interaction =
        (InteractionClassHandle)
            connection.rti().getInteractionClassHandle(moved == null ? name : MANAGER + moved);
    if (moved != null && moved.startsWith("HLAfederation.")) {
      federationWide.add(interaction);
    }
    return interaction;
  }

  ParameterHandle getParameterHandle(@Nullable InteractionClassHandle interaction, String name)
      throws RTIexception {
    return isFederationWide(interaction) && FEDERATE.equals(name)
        ? federateParameter()
        : (ParameterId)
            connection
                .rti()
                .getParameterHandle(Conversions.ours(InteractionClassId.class, interaction), name);
  }

  String getParameterName(@Nullable InteractionClassHandle interaction, ParameterHandle parameter)
      throws RTIexception {
    return isFederationWide(interaction) && federateParameter().equals(parameter)
        ? FEDERATE
        : connection
            .rti()
            .getParameterName(
                Conversions.ours(InteractionClassId.class, interaction),
                Conversions.ours(ParameterId.class, parameter));
  }

  void sendInteraction(
      @Nullable InteractionClassHandle interaction,
      @Nullable ParameterHandleValueMap parameters,
      byte[] tag)
      throws RTIexception {
    RTIambassador rti = connection.rti();
    ParameterValues values = parameters == null ? null : Conversions.parameters(parameters);
    if (values != null && isFederationWide(interaction)) {
      values.remove(federateParameter());
    }
    rti.sendInteraction(Conversions.ours(InteractionClassId.class, interaction), values, tag);
  }

  private boolean isFederationWide(@Nullable InteractionClassHandle interaction) {
    return interaction != null && federationWide.contains(interaction);
  }

  private ParameterId federateParameter() throws RTIexception {
    RTIambassador rti = connection.rti();
    return (ParameterId)
        rti.getParameterHandle(rti.getInteractionClassHandle(MANAGER + FEDERATE), FEDERATE);
  }

  String getInteractionClassName(InteractionClassHandle interaction) throws RTIexception {
    String name =
        connection
            .rti()
            .getInteractionClassName(Conversions.ours(InteractionClassId.class, interaction));
    return MOVED.entrySet().stream()
        .filter(move -> name.equals(ROOT + MANAGER + move.getValue()))
        .map(move -> ROOT + MANAGER + move.getKey())
        .findFirst()
        .orElse(name);
  }

  AttributeHandle getAttributeHandle(ObjectClassHandle objectClass, String name)
      throws RTIexception {
    boolean renamed = FDD_ID.equals(name);
    AttributeId attribute =
        (AttributeId)
            connection
                .rti()
                .getAttributeHandle(
                    Conversions.ours(ObjectClassId.class, objectClass), renamed ? MODULES : name);
    if (renamed) {
      fddIds.add(attribute);
    }
    return attribute;
  }

  String getAttributeName(ObjectClassHandle objectClass, AttributeHandle attribute)
      throws RTIexception {
    String name =
        connection
            .rti()
            .getAttributeName(
                Conversions.ours(ObjectClassId.class, objectClass),
                Conversions.ours(AttributeId.class, attribute));
    return fddIds.contains(attribute) ? FDD_ID : name;
  }

  /** HLAFDDID is one string, so it is the first of the 2010 list: what follows the list's count. */
  void translate(AttributeHandleValueMap values) {
    for (AttributeId fddId : fddIds) {
      values.computeIfPresent(
          fddId,
          (attribute, list) ->
              list.length > Integer.BYTES
                  ? Arrays.copyOfRange(list, Integer.BYTES, list.length)
                  : list);
    }
  }
}
