package org.tactus.rti.federate;

import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.exceptions.RTIexception;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.federate.object.RegistrationServices;
import org.tactus.rti.federate.object.SendServices;
import org.tactus.rti.federate.time.TimeServices;
import org.tactus.rti.jit.NotInlined;

/**
 * The most frequent services, called without reflection. That would write, load and compile a class
 * for each of them while the federate is at work.
 */
enum Shortcut {
  EVOKE("evokeCallback", 1),
  EVOKE_MANY("evokeMultipleCallbacks", 2),
  REGISTER("registerObjectInstance", 1),
  UPDATE("updateAttributeValues", 3),
  UPDATE_AT("updateAttributeValues", 4),
  SEND("sendInteraction", 3),
  SEND_AT("sendInteraction", 4),
  ADVANCE("timeAdvanceRequest", 1),
  NEXT_MESSAGE("nextMessageRequest", 1);

  private final String service;
  private final int arity;

  Shortcut(String service, int arity) {
    this.service = service;
    this.arity = arity;
  }

  static @Nullable Shortcut to(Method api) {
    for (Shortcut each : values()) {
      if (each.service.equals(api.getName()) && each.arity == api.getParameterCount()) {
        return each;
      }
    }
    return null;
  }

  @NotInlined
  @Nullable Object call(Object provider, Object[] a) throws RTIexception {
    switch (this) {
      case EVOKE -> {
        return ((ConnectionServices) provider).evokeCallback((Double) a[0]);
      }
      case EVOKE_MANY -> {
        return ((ConnectionServices) provider).evokeMultipleCallbacks((Double) a[0], (Double) a[1]);
      }
      case REGISTER -> {
        return ((RegistrationServices) provider).registerObjectInstance((ObjectClassHandle) a[0]);
      }
      case UPDATE_AT -> {
        return ((SendServices) provider)
            .updateAttributeValues(
                (ObjectInstanceHandle) a[0],
                (AttributeHandleValueMap) a[1],
                (byte[]) a[2],
                (LogicalTime<?, ?>) a[3]);
      }
      case SEND_AT -> {
        return ((SendServices) provider)
            .sendInteraction(
                (InteractionClassHandle) a[0],
                (ParameterHandleValueMap) a[1],
                (byte[]) a[2],
                (LogicalTime<?, ?>) a[3]);
      }
      case UPDATE ->
          ((SendServices) provider)
              .updateAttributeValues(
                  (ObjectInstanceHandle) a[0], (AttributeHandleValueMap) a[1], (byte[]) a[2]);
      case SEND ->
          ((SendServices) provider)
              .sendInteraction(
                  (InteractionClassHandle) a[0], (ParameterHandleValueMap) a[1], (byte[]) a[2]);
      case ADVANCE -> ((TimeServices) provider).timeAdvanceRequest((LogicalTime<?, ?>) a[0]);
      case NEXT_MESSAGE -> ((TimeServices) provider).nextMessageRequest((LogicalTime<?, ?>) a[0]);
    }
    return null;
  }
}
