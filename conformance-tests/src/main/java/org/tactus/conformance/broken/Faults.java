package org.tactus.conformance.broken;

import static hla.rti1516e.OrderType.TIMESTAMP;
import static hla.rti1516e.ResignAction.CANCEL_THEN_DELETE_THEN_DIVEST;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.DimensionHandle;
import hla.rti1516e.FederateHandleSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.RangeBounds;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.IllegalName;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.RegionInUseForUpdateOrSubscription;
import java.net.URL;
import java.util.ArrayDeque;
import java.util.List;
import java.util.stream.Stream;

/** The broken wrappers. */
public final class Faults {
  /** All of them, by service group. */
  public static final List<Fault> ALL =
      Stream.of(federation(), objects(), ownership(), time(), regions(), others())
          .flatMap(List::stream)
          .toList();

  private Faults() {}

  private static List<Fault> federation() {
    return List.of(
        new Fault(
            "a resign that ignores its action",
            "F1",
            w ->
                w.before(
                    "resignFederationExecution",
                    c -> c.with(ResignAction.class, CANCEL_THEN_DELETE_THEN_DIVEST))),
        new Fault(
            "a synchronization set that is ignored",
            "F14",
            w ->
                w.before(
                    "registerFederationSynchronizationPoint",
                    c -> c.get(FederateHandleSet.class).clear())),
        new Fault(
            "a failure to synchronize that goes unlisted",
            "F17",
            w ->
                w.replace(
                    "synchronizationPointAchieved",
                    c -> w.rti.synchronizationPointAchieved(c.get(String.class)))),
        new Fault(
            "a failed save that is called a success",
            "S12",
            w -> w.divert("federateSaveNotComplete", "federateSaveComplete")),
        new Fault(
            "a timed save that starts at once",
            "S9",
            w ->
                w.replace(
                    "requestFederationSave",
                    c -> w.rti.requestFederationSave(c.get(String.class)))),
        new Fault(
            "a restore that never says it has begun",
            "S19",
            w -> w.drop("federationRestoreBegun")));
  }

  private static List<Fault> objects() {
    return List.of(
        new Fault(
            "a subscription that replaces the one before",
            "D1",
            w ->
                w.before(
                    "subscribeObjectClassAttributes",
                    c -> w.rti.unsubscribeObjectClass(c.get(ObjectClassHandle.class)))),
        new Fault(
            "a passive subscription that is active",
            "D10",
            w ->
                w.divert(
                    "subscribeObjectClassAttributesPassively", "subscribeObjectClassAttributes")),
        new Fault(
            "an unsubscribe that does nothing", "D16", w -> w.drop("unsubscribeInteractionClass")),
        new Fault(
            "a missing advice to stop registering",
            "D12",
            w -> w.drop("stopRegistrationForObjectClass")),
        new Fault("a missing discovery", "O1", w -> w.drop("discoverObjectInstance")),
        new Fault(
            "a double discovery", "O1", w -> w.before("discoverObjectInstance", Call::duplicate)),
        new Fault(
            "an interaction that arrives twice",
            "O8",
            w -> w.before("receiveInteraction", Call::duplicate)),
        new Fault(
            "a reflection without its tag",
            "O10",
            w -> w.before("reflectAttributeValues", c -> c.with(byte[].class, new byte[0]))),
        new Fault(
            "a reserved prefix that is accepted",
            "O13",
            w -> w.swallow("reserveObjectInstanceName", IllegalName.class)),
        new Fault("a lost removal", "O19", w -> w.drop("removeObjectInstance")),
        new Fault(
            "an update rate that is ignored",
            "O26",
            w ->
                w.replace(
                    "subscribeObjectClassAttributes",
                    c ->
                        w.rti.subscribeObjectClassAttributes(
                            c.get(ObjectClassHandle.class), c.get(AttributeHandleSet.class)))));
  }

  private static List<Fault> ownership() {
    return List.of(
        new Fault(
            "an acquisition if available that asks the owner",
            "W7",
            w ->
                w.replace(
                    "attributeOwnershipAcquisitionIfAvailable",
                    c ->
                        w.rti.attributeOwnershipAcquisition(
                            c.get(ObjectInstanceHandle.class),
                            c.get(AttributeHandleSet.class),
                            new byte[0]))),
        new Fault(
            "a denial that reaches nobody", "W10", w -> w.drop("attributeOwnershipReleaseDenied")),
        new Fault(
            "a negotiation that divests at once",
            "W16",
            w ->
                w.replace(
                    "negotiatedAttributeOwnershipDivestiture",
                    c ->
                        w.rti.unconditionalAttributeOwnershipDivestiture(
                            c.get(ObjectInstanceHandle.class), c.get(AttributeHandleSet.class)))),
        new Fault(
            "an offer that is made twice",
            "W14",
            w -> w.before("requestAttributeOwnershipAssumption", Call::duplicate)),
        new Fault(
            "a release request without its tag",
            "W26",
            w ->
                w.before(
                    "requestAttributeOwnershipRelease", c -> c.with(byte[].class, new byte[0]))),
        new Fault(
            "everybody owns everything", "W1", w -> w.on("isAttributeOwnedByFederate", c -> true)));
  }

  private static List<Fault> time() {
    return List.of(
        new Fault(
            "an early grant",
            "T12",
            w -> w.divert("timeAdvanceRequest", "timeAdvanceRequestAvailable")),
        new Fault(
            "a grant that is withheld at GALT",
            "T13",
            w -> w.divert("timeAdvanceRequestAvailable", "timeAdvanceRequest")),
        new Fault(
            "a next message request that runs past the message",
            "T14",
            w -> w.divert("nextMessageRequest", "timeAdvanceRequest")),
        new Fault(
            "a flush that leaves the queue",
            "T16",
            w -> w.divert("flushQueueRequest", "nextMessageRequestAvailable")),
        new Fault(
            "a grant for the wrong time",
            "T17",
            w ->
                w.before(
                    "timeAdvanceGrant",
                    c -> c.with(LogicalTime.class, w.shifted(c.get(LogicalTime.class), 1)))),
        new Fault("swapped timestamp order", "T2", Faults::reverseOrderedInteractions),
        new Fault(
            "a send below the lookahead that is accepted",
            "T7",
            w -> w.swallow("sendInteraction", InvalidLogicalTime.class)),
        new Fault("a lookahead that never changes", "T28", w -> w.drop("modifyLookahead")),
        new Fault("LITS that ignores the queue", "T20", w -> w.divert("queryLITS", "queryGALT")),
        new Fault(
            "asynchronous delivery from the start",
            "T25",
            w -> w.before("enableTimeConstrained", c -> w.rti.enableAsynchronousDelivery())),
        new Fault("a lost retraction", "T30", w -> w.drop("retract")),
        new Fault("a lost request to retract", "T30", w -> w.drop("requestRetraction")));
  }

  private static List<Fault> regions() {
    return List.of(
        new Fault(
            "an off-by-one region",
            "R7",
            w ->
                w.before(
                    "setRangeBounds",
                    c -> {
                      RangeBounds range = c.get(RangeBounds.class);
                      c.with(
                          RangeBounds.class,
                          new RangeBounds(
                              range.lower,
                              Math.min(
                                  range.upper + 1,
                                  w.rti.getDimensionUpperBound(c.get(DimensionHandle.class)))));
                    })),
        new Fault(
            "a subscription that ignores its regions",
            "R15",
            w ->
                w.replace(
                    "subscribeInteractionClassWithRegions",
                    c -> w.rti.subscribeInteractionClass(c.get(InteractionClassHandle.class)))),
        new Fault(
            "a region that can be deleted in use",
            "R6",
            w -> w.swallow("deleteRegion", RegionInUseForUpdateOrSubscription.class)),
        new Fault(
            "an association that cannot be removed",
            "R17",
            w -> w.drop("unassociateRegionsForUpdates")));
  }

  private static List<Fault> others() {
    return List.of(
        new Fault("callbacks that cannot be disabled", "U5", w -> w.drop("disableCallbacks")),
        new Fault(
            "an evoke that delivers everything",
            "U1",
            w -> w.on("evokeCallback", c -> w.rti.evokeMultipleCallbacks(0.001, 1))),
        new Fault(
            "a join that drops its modules",
            "M3",
            w ->
                w.before(
                    "joinFederationExecution",
                    c -> {
                      if (c.has(URL[].class)) {
                        c.with(URL[].class, new URL[0]);
                      }
                    })),
        new Fault(
            "a MOM that ignores requests for values",
            "G1",
            w -> w.drop("requestAttributeValueUpdate")));
  }

  private static void reverseOrderedInteractions(Wrapper wrapper) {
    var held = new ArrayDeque<Call>();
    wrapper.replace(
        "receiveInteraction",
        call -> {
          if (call.get(OrderType.class) == TIMESTAMP) {
            held.push(call);
          } else {
            call.proceed();
          }
        });
    wrapper.before(
        "timeAdvanceGrant",
        call -> {
          while (!held.isEmpty()) {
            held.pop().proceed();
          }
        });
  }
}
