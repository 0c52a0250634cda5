package org.tactus.rti.federate.federation;

import hla.rti1516e.FederateHandle;
import hla.rti1516e.FederateHandleSet;
import hla.rti1516e.SynchronizationPointFailureReason;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.SynchronizationPointLabelNotAnnounced;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.federate.session.Callback;
import org.tactus.rti.federate.session.Handles;
import org.tactus.rti.federate.session.Self;
import org.tactus.rti.handle.FederateId;
import org.tactus.rti.handle.FederateSet;
import org.tactus.rti.wire.FederationMessages.AchievePoint;
import org.tactus.rti.wire.FederationMessages.PointAnnounced;
import org.tactus.rti.wire.FederationMessages.PointRegistered;
import org.tactus.rti.wire.FederationMessages.RegisterPoint;
import org.tactus.rti.wire.FederationMessages.Synchronized;
import org.tactus.rti.wire.Limits;

/** 4.11 to 4.15. */
public final class SynchronizationServices {
  private final Self self;

  /** The labels that the federate has been told of, and has not achieved. */
  private final Set<String> announced = new LinkedHashSet<>();

  public SynchronizationServices(Self self) {
    this.self = self;
    self.inbox().onDelivery(PointRegistered.class, SynchronizationServices::registered);
    self.inbox().onDelivery(PointAnnounced.class, this::announced);
    self.inbox().onDelivery(Synchronized.class, SynchronizationServices::reached);
  }

  public void registerFederationSynchronizationPoint(String label, byte @Nullable [] tag)
      throws RTIexception {
    registerFederationSynchronizationPoint(label, tag, null);
  }

  public void registerFederationSynchronizationPoint(
      String label, byte @Nullable [] tag, @Nullable FederateHandleSet set) throws RTIexception {
    List<Integer> members = new ArrayList<>();
    for (FederateHandle handle : set == null ? Set.<FederateHandle>of() : set) {
      members.add(Handles.federate(handle));
    }
    String checked = Limits.name("synchronization point label", label);
    self.call(new RegisterPoint(checked, Handles.tag(tag), members));
  }

  public void synchronizationPointAchieved(String label) throws RTIexception {
    synchronizationPointAchieved(label, true);
  }

  public void synchronizationPointAchieved(String label, boolean success) throws RTIexception {
    if (!announced.contains(label)) {
      throw new SynchronizationPointLabelNotAnnounced(
          Limits.quote(label) + " has not been announced to this federate, or is achieved already");
    }
    self.call(new AchievePoint(label, success));
    announced.remove(label);
  }

  public List<String> save() {
    return List.copyOf(announced);
  }

  public void restore(List<String> labels) {
    announced.addAll(labels);
  }

  private static Callback registered(PointRegistered result) {
    SynchronizationPointFailureReason failure = result.failure().orElse(null);
    return failure == null
        ? federate -> federate.synchronizationPointRegistrationSucceeded(result.label())
        : federate -> federate.synchronizationPointRegistrationFailed(result.label(), failure);
  }

  private Callback announced(PointAnnounced point) {
    announced.add(point.label());
    return federate -> federate.announceSynchronizationPoint(point.label(), point.tag());
  }

  private static Callback reached(Synchronized point) {
    FederateHandleSet failed = new FederateSet();
    point.failed().forEach(id -> failed.add(new FederateId(id)));
    return federate -> federate.federationSynchronized(point.label(), failed);
  }
}
