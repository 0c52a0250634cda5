package org.tactus.plus.rollback;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIexception;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Knows which sends go in timestamp order, and so can be retracted: from the federate's own changes
 * of order, from the FOM, and failing those from what became of an earlier send.
 */
final class OrderTypes {
  private record ClassAttribute(ObjectClassHandle objectClass, AttributeHandle attribute) {}

  private final RTIambassador rti;
  private final DeclaredOrders declared;
  private final boolean assumeTso;
  private final Map<Object, Optional<Boolean>> preferred = new HashMap<>();
  private final Map<ObjectInstanceHandle, Map<AttributeHandle, Boolean>> changed = new HashMap<>();

  OrderTypes(RTIambassador rti, DeclaredOrders declared, boolean assumeTso) {
    this.rti = rti;
    this.declared = declared;
    this.assumeTso = assumeTso;
  }

  /** Whether all of a timestamped send goes in timestamp order, or empty if that is not known. */
  Optional<Boolean> isTso(Call send) throws RTIexception {
    InteractionClassHandle interaction = send.find(InteractionClassHandle.class);
    if (interaction != null) {
      return preference(interaction);
    }
    ObjectInstanceHandle instance = send.get(ObjectInstanceHandle.class);
    ObjectClassHandle objectClass = rti.getKnownObjectClassHandle(instance);
    boolean known = true;
    for (AttributeHandle attribute : attributesOf(send, objectClass)) {
      Boolean own = changed.getOrDefault(instance, Map.of()).get(attribute);
      Optional<Boolean> tso =
          own != null ? Optional.of(own) : preference(new ClassAttribute(objectClass, attribute));
      if (!tso.orElse(true)) {
        return tso;
      }
      known &= tso.isPresent();
    }
    return known ? Optional.of(true) : Optional.empty();
  }

  /** What a send is about to teach, or null: of several attributes, any one may have been TSO. */
  @Nullable Object subjectOf(Call send) throws RTIexception {
    ObjectInstanceHandle instance = send.find(ObjectInstanceHandle.class);
    if (instance == null) {
      return send.find(InteractionClassHandle.class);
    }
    ObjectClassHandle objectClass = rti.getKnownObjectClassHandle(instance);
    Set<AttributeHandle> attributes = attributesOf(send, objectClass);
    return attributes.size() == 1 && !changed.containsKey(instance)
        ? new ClassAttribute(objectClass, attributes.iterator().next())
        : null;
  }

  void learn(Object subject, boolean tso) {
    preferred.put(subject, Optional.of(tso));
  }

  /** Follows a call or a callback that is final. */
  void follow(Call call) {
    boolean tso = call.find(OrderType.class) == OrderType.TIMESTAMP;
    switch (call.name()) {
      case "changeInteractionOrderType" -> learn(call.get(InteractionClassHandle.class), tso);
      case "changeAttributeOrderType" -> {
        Map<AttributeHandle, Boolean> orders =
            changed.computeIfAbsent(
                call.get(ObjectInstanceHandle.class), instance -> new HashMap<>());
        call.get(AttributeHandleSet.class).forEach(attribute -> orders.put(attribute, tso));
      }
      // 8.23: a change of order does not survive a change of owner.
      case "attributeOwnershipAcquisitionNotification" ->
          Optional.ofNullable(changed.get(call.get(ObjectInstanceHandle.class)))
              .ifPresent(orders -> orders.keySet().removeAll(call.get(AttributeHandleSet.class)));
      case "deleteObjectInstance", "removeObjectInstance" ->
          changed.remove(call.find(ObjectInstanceHandle.class));
      default -> {}
    }
  }

  private Optional<Boolean> preference(Object subject) throws RTIexception {
    Optional<Boolean> known = preferred.get(subject);
    if (known == null) {
      known =
          Optional.ofNullable(
              subject instanceof ClassAttribute member
                  ? declared.ofAttribute(
                      rti.getObjectClassName(member.objectClass),
                      rti.getAttributeName(member.objectClass, member.attribute))
                  : declared.ofInteraction(
                      rti.getInteractionClassName((InteractionClassHandle) subject)));
      preferred.put(subject, known);
    }
    return assumeTso ? known.or(() -> Optional.of(true)) : known;
  }

  private Set<AttributeHandle> attributesOf(Call send, ObjectClassHandle objectClass)
      throws RTIexception {
    AttributeHandleValueMap values = send.find(AttributeHandleValueMap.class);
    // 8.1.2: a deletion has the order of the privilege to delete.
    return values != null
        ? values.keySet()
        : Set.of(rti.getAttributeHandle(objectClass, "HLAprivilegeToDeleteObject"));
  }
}
