package org.tactus.rti.hla13;

import hla.rti.AttributeHandleSet;
import hla.rti.FederateAmbassador;
import hla.rti.FederateWasNotAskedToReleaseAttribute;
import hla.rti.LogicalTime;
import hla.rti.LogicalTimeInterval;
import hla.rti1516e.AttributeHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.AttributeDivestitureWasNotRequested;
import hla.rti1516e.exceptions.AttributeNotOwned;
import hla.rti1516e.exceptions.NoAcquisitionPending;
import hla.rti1516e.exceptions.RTIexception;
import java.util.List;
import java.util.Set;
import org.tactus.rti.adapter.Connection;
import org.tactus.rti.handle.AttributeId;
import org.tactus.rti.handle.InstanceId;
import org.tactus.rti.hla13.Ledger.Kind;

/**
 * The ownership services and callbacks. 1.3 has no confirmation step, so the adapter confirms for
 * the federate.
 */
final class Ownership {
  private static final int NO_REGION = Ledger.NO_REGION;

  private final Connection<FederateAmbassador, LogicalTime, LogicalTimeInterval> connection;
  private final Ledger ledger;

  Ownership(
      Connection<FederateAmbassador, LogicalTime, LogicalTimeInterval> connection, Ledger ledger) {
    this.connection = connection;
    this.ledger = ledger;
  }

  void unconditionalAttributeOwnershipDivestiture(int instance, AttributeHandleSet attributes)
      throws RTIexception, hla.rti.RTIexception {
    connection
        .rti()
        .unconditionalAttributeOwnershipDivestiture(
            new InstanceId(instance), Conversions.attributes(attributes));
    ledger.remove(Kind.ASKED_TO_RELEASE, instance, NO_REGION, Conversions.numbers(attributes));
  }

  void negotiatedAttributeOwnershipDivestiture(
      int instance, AttributeHandleSet attributes, byte[] tag)
      throws RTIexception, hla.rti.RTIexception {
    connection
        .rti()
        .negotiatedAttributeOwnershipDivestiture(
            new InstanceId(instance), Conversions.attributes(attributes), tag);
  }

  void cancelNegotiatedAttributeOwnershipDivestiture(int instance, AttributeHandleSet attributes)
      throws RTIexception, hla.rti.RTIexception {
    connection
        .rti()
        .cancelNegotiatedAttributeOwnershipDivestiture(
            new InstanceId(instance), Conversions.attributes(attributes));
  }

  void attributeOwnershipAcquisition(int instance, AttributeHandleSet attributes, byte[] tag)
      throws RTIexception, hla.rti.RTIexception {
    connection
        .rti()
        .attributeOwnershipAcquisition(
            new InstanceId(instance), Conversions.attributes(attributes), tag);
    ledger.add(Kind.ACQUIRING, instance, NO_REGION, Conversions.numbers(attributes));
  }

  void attributeOwnershipAcquisitionIfAvailable(int instance, AttributeHandleSet attributes)
      throws RTIexception, hla.rti.RTIexception {
    connection
        .rti()
        .attributeOwnershipAcquisitionIfAvailable(
            new InstanceId(instance), Conversions.attributes(attributes));
  }

  void cancelAttributeOwnershipAcquisition(int instance, AttributeHandleSet attributes)
      throws RTIexception, hla.rti.RTIexception {
    connection
        .rti()
        .cancelAttributeOwnershipAcquisition(
            new InstanceId(instance), Conversions.attributes(attributes));
  }

  AttributeHandleSet attributeOwnershipReleaseResponse(int instance, AttributeHandleSet attributes)
      throws RTIexception, hla.rti.RTIexception {
    RTIambassador rti = connection.rti();
    InstanceId id = new InstanceId(instance);
    Set<Integer> offered = Conversions.numbers(attributes);
    for (int unasked :
        Conversions.without(offered, ledger.get(Kind.ASKED_TO_RELEASE, instance, NO_REGION))) {
      // One that is not owned gets its own exception below.
      if (rti.isAttributeOwnedByFederate(id, new AttributeId(unasked))) {
        throw new FederateWasNotAskedToReleaseAttribute(
            "No federate has asked for "
                + rti.getAttributeName(rti.getKnownObjectClassHandle(id), new AttributeId(unasked))
                + " of '"
                + rti.getObjectInstanceName(id)
                + "'");
      }
    }
    hla.rti1516e.AttributeHandleSet released =
        rti.attributeOwnershipDivestitureIfWanted(id, Conversions.attributes(offered));
    ledger.remove(Kind.ASKED_TO_RELEASE, instance, NO_REGION, offered);
    return Conversions.handleSet(released);
  }

  void queryAttributeOwnership(int instance, int attribute) throws RTIexception {
    connection.rti().queryAttributeOwnership(new InstanceId(instance), new AttributeId(attribute));
  }

  boolean isAttributeOwnedByFederate(int instance, int attribute) throws RTIexception {
    return connection
        .rti()
        .isAttributeOwnedByFederate(new InstanceId(instance), new AttributeId(attribute));
  }

  void cancelAcquisitions() throws RTIexception {
    for (int instance : ledger.subjects(Kind.ACQUIRING)) {
      connection
          .rti()
          .cancelAttributeOwnershipAcquisition(
              new InstanceId(instance),
              Conversions.attributes(ledger.get(Kind.ACQUIRING, instance, NO_REGION)));
    }
  }

  void requestDivestitureConfirmation(
      ObjectInstanceHandle instance, hla.rti1516e.AttributeHandleSet attributes)
      throws RTIexception, hla.rti.RTIexception {
    Set<Integer> released = Conversions.numbers(attributes);
    if (!confirm(instance, released)) {
      // A taker withdrew, or the federate changed its mind, for some of them.
      for (int attribute : List.copyOf(released)) {
        if (!confirm(instance, Set.of(attribute))) {
          released.remove(attribute);
        }
      }
    }
    if (!released.isEmpty()) {
      ledger.remove(Kind.ASKED_TO_RELEASE, Conversions.number(instance), NO_REGION, released);
      connection
          .federate()
          .attributeOwnershipDivestitureNotification(
              Conversions.number(instance), new HandleSet(released));
    }
  }

  private boolean confirm(ObjectInstanceHandle instance, Set<Integer> attributes)
      throws RTIexception {
    try {
      connection
          .rti()
          .confirmDivestiture(instance, Conversions.attributes(attributes), new byte[0]);
      return true;
    } catch (NoAcquisitionPending
        | AttributeDivestitureWasNotRequested
        | AttributeNotOwned overtaken) {
      return false;
    }
  }

  void requestAttributeOwnershipRelease(
      ObjectInstanceHandle instance, hla.rti1516e.AttributeHandleSet attributes, byte[] tag)
      throws hla.rti.RTIexception {
    ledger.add(
        Kind.ASKED_TO_RELEASE,
        Conversions.number(instance),
        NO_REGION,
        Conversions.numbers(attributes));
    connection
        .federate()
        .requestAttributeOwnershipRelease(
            Conversions.number(instance), Conversions.handleSet(attributes), tag);
  }

  void attributeOwnershipAcquisitionNotification(
      ObjectInstanceHandle instance, hla.rti1516e.AttributeHandleSet attributes, byte[] tag)
      throws hla.rti.RTIexception {
    connection
        .federate()
        .attributeOwnershipAcquisitionNotification(
            Conversions.number(instance), answered(instance, attributes));
  }

  void attributeOwnershipUnavailable(
      ObjectInstanceHandle instance, hla.rti1516e.AttributeHandleSet attributes)
      throws hla.rti.RTIexception {
    connection
        .federate()
        .attributeOwnershipUnavailable(
            Conversions.number(instance), answered(instance, attributes));
  }

  void confirmAttributeOwnershipAcquisitionCancellation(
      ObjectInstanceHandle instance, hla.rti1516e.AttributeHandleSet attributes)
      throws hla.rti.RTIexception {
    connection
        .federate()
        .confirmAttributeOwnershipAcquisitionCancellation(
            Conversions.number(instance), answered(instance, attributes));
  }

  private HandleSet answered(
      ObjectInstanceHandle instance, hla.rti1516e.AttributeHandleSet attributes) {
    ledger.remove(
        Kind.ACQUIRING, Conversions.number(instance), NO_REGION, Conversions.numbers(attributes));
    return Conversions.handleSet(attributes);
  }

  void attributeIsOwnedByRTI(ObjectInstanceHandle instance, AttributeHandle attribute)
      throws hla.rti.RTIexception {
    connection
        .federate()
        .attributeOwnedByRTI(Conversions.number(instance), ((AttributeId) attribute).id());
  }
}
