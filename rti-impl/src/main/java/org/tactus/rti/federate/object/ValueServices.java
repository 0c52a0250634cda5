package org.tactus.rti.federate.object;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.exceptions.RTIexception;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tactus.fom.model.ObjectClass;
import org.tactus.fom.model.Switch;
import org.tactus.rti.federate.session.Callback;
import org.tactus.rti.federate.session.Handles;
import org.tactus.rti.federate.session.Self;
import org.tactus.rti.interest.Association;
import org.tactus.rti.wire.DeclarationMessages.RequestClassValues;
import org.tactus.rti.wire.ObjectMessages.RequestValues;
import org.tactus.rti.wire.ObjectMessages.ScopeChanged;
import org.tactus.rti.wire.ObjectMessages.UpdateRelevance;

/** 6.17 to 6.22: requests for values, and the advisories on which values matter. */
public final class ValueServices {
  private final Self self;
  private final KnownInstances known;

  public ValueServices(Self self, KnownInstances known) {
    this.self = self;
    this.known = known;
    self.inbox().onDelivery(RequestValues.class, this::provide);
    self.inbox().onDelivery(ScopeChanged.class, this::scope);
    self.inbox().onDelivery(UpdateRelevance.class, this::relevance);
  }

  public void requestAttributeValueUpdate(
      ObjectInstanceHandle handle, AttributeHandleSet attributes, byte @Nullable [] tag)
      throws RTIexception {
    KnownInstance instance = known.require(handle);
    BitSet positions = self.handles().positions(instance.type(), attributes);
    self.call(new RequestValues(instance.id(), positions, Handles.tag(tag)));
  }

  public void requestAttributeValueUpdate(
      ObjectClassHandle handle, AttributeHandleSet attributes, byte @Nullable [] tag)
      throws RTIexception {
    ObjectClass type = self.handles().objectClass(handle);
    Association wanted = new Association(self.handles().positions(type, attributes), List.of());
    self.call(new RequestClassValues(type.id(), List.of(wanted), Handles.tag(tag)));
  }

  private @Nullable Callback provide(RequestValues request) {
    KnownInstance instance = known.get(request.instance());
    AttributeHandleSet owned = owned(instance, request.positions());
    return instance == null || owned == null
        ? null
        : federate -> federate.provideAttributeValueUpdate(instance.handle(), owned, request.tag());
  }

  private @Nullable Callback scope(ScopeChanged change) {
    KnownInstance instance = known.get(change.instance());
    if (instance == null || !self.isOn(Switch.ATTRIBUTE_SCOPE_ADVISORY)) {
      return null;
    }
    AttributeHandleSet attributes = instance.handles(change.positions());
    return change.inScope()
        ? federate -> federate.attributesInScope(instance.handle(), attributes)
        : federate -> federate.attributesOutOfScope(instance.handle(), attributes);
  }

  private @Nullable Callback relevance(UpdateRelevance advice) {
    KnownInstance instance = known.get(advice.instance());
    AttributeHandleSet owned = owned(instance, advice.positions());
    if (instance == null || owned == null || !self.isOn(Switch.ATTRIBUTE_RELEVANCE_ADVISORY)) {
      return null;
    }
    ObjectInstanceHandle handle = instance.handle();
    String rate = advice.rate().orElse(null);
    if (rate == null) {
      return federate -> federate.turnUpdatesOffForObjectInstance(handle, owned);
    }
    return rate.isEmpty()
        ? federate -> federate.turnUpdatesOnForObjectInstance(handle, owned)
        : federate -> federate.turnUpdatesOnForObjectInstance(handle, owned, rate);
  }

  /** Those of the attributes that the federate still owns, or null if there are none. */
  private static @Nullable AttributeHandleSet owned(
      @Nullable KnownInstance instance, BitSet positions) {
    return instance == null
            || instance.doomed()
            || !instance.marked(Mark.OWNED).intersects(positions)
        ? null
        : instance.handles(instance.with(Mark.OWNED, positions));
  }
}
