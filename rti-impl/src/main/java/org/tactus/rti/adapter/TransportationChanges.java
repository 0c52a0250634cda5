package org.tactus.rti.adapter;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.AttributeAlreadyBeingChanged;
import hla.rti1516e.exceptions.InteractionClassAlreadyBeingChanged;
import hla.rti1516e.exceptions.RTIexception;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.tactus.rti.handle.AttributeSet;

/**
 * The older APIs may change a transportation type at any time, and hear no answer. 1516-2010 takes
 * one change at a time and confirms it, so a change that comes too soon waits here for the
 * confirmation.
 */
public final class TransportationChanges {
  private record InstanceAttribute(ObjectInstanceHandle instance, AttributeHandle attribute) {}

  private final Connection<?, ?, ?> connection;
  private final Map<InstanceAttribute, TransportationTypeHandle> waitingAttributes =
      new ConcurrentHashMap<>();
  private final Map<InteractionClassHandle, TransportationTypeHandle> waitingInteractions =
      new ConcurrentHashMap<>();

  public TransportationChanges(Connection<?, ?, ?> connection) {
    this.connection = connection;
  }

  public void change(
      ObjectInstanceHandle instance, AttributeHandleSet attributes, TransportationTypeHandle type)
      throws RTIexception {
    try {
      connection.rti().requestAttributeTransportationTypeChange(instance, attributes, type);
    } catch (AttributeAlreadyBeingChanged busy) {
      for (AttributeHandle attribute : attributes) {
        changeOrWait(new InstanceAttribute(instance, attribute), type);
      }
    }
  }

  private void changeOrWait(InstanceAttribute target, TransportationTypeHandle type)
      throws RTIexception {
    AttributeHandleSet one = new AttributeSet();
    one.add(target.attribute());
    try {
      connection.rti().requestAttributeTransportationTypeChange(target.instance(), one, type);
    } catch (AttributeAlreadyBeingChanged busy) {
      waitingAttributes.put(target, type);
    }
  }

  public void change(InteractionClassHandle interaction, TransportationTypeHandle type)
      throws RTIexception {
    try {
      connection.rti().requestInteractionTransportationTypeChange(interaction, type);
    } catch (InteractionClassAlreadyBeingChanged busy) {
      waitingInteractions.put(interaction, type);
    }
  }

  public void clear() {
    waitingAttributes.clear();
    waitingInteractions.clear();
  }

  void confirmAttributeTransportationTypeChange(
      ObjectInstanceHandle instance,
      AttributeHandleSet attributes,
      TransportationTypeHandle confirmed)
      throws RTIexception {
    for (AttributeHandle attribute : attributes) {
      InstanceAttribute target = new InstanceAttribute(instance, attribute);
      TransportationTypeHandle next = waitingAttributes.remove(target);
      if (next != null && connection.rti().isAttributeOwnedByFederate(instance, attribute)) {
        changeOrWait(target, next);
      }
    }
  }

  void confirmInteractionTransportationTypeChange(
      InteractionClassHandle interaction, TransportationTypeHandle confirmed) throws RTIexception {
    TransportationTypeHandle next = waitingInteractions.remove(interaction);
    if (next != null) {
      change(interaction, next);
    }
  }
}
