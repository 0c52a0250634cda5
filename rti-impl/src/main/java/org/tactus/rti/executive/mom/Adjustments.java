package org.tactus.rti.executive.mom;

import hla.rti1516e.ResignAction;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tactus.fom.model.Attribute;
import org.tactus.fom.model.InteractionClass;
import org.tactus.fom.model.ObjectClass;
import org.tactus.fom.model.Switch;
import org.tactus.rti.executive.federation.Federation;
import org.tactus.rti.executive.federation.Member;
import org.tactus.rti.executive.object.Instance;
import org.tactus.rti.executive.object.Knower;
import org.tactus.rti.executive.object.ObjectParts;
import org.tactus.rti.executive.ownership.Ownership;
import org.tactus.rti.mom.Mim;
import org.tactus.rti.mom.MomFailure;
import org.tactus.rti.mom.MomParameters;
import org.tactus.rti.wire.FederationMessages.SetSwitch;
import org.tactus.rti.wire.Limits;

/** 11.6: the HLAadjust interactions, and resigning, which must work on a federate that hangs. */
final class Adjustments {
  private static final String REGIONS = "HLAconveyRegionDesignatorSets";
  private static final String PRODUCER = "HLAconveyProducingFederate";

  private final Federation federation;
  private final ObjectParts objects;
  private final Ownership ownership;
  private final FederateObjects federates;
  private final Managed managed;

  Adjustments(
      Federation federation,
      ObjectParts objects,
      Ownership ownership,
      FederateObjects federates,
      Managed managed) {
    this.federation = federation;
    this.objects = objects;
    this.ownership = ownership;
    this.federates = federates;
    this.managed = managed;
  }

  void autoProvide(MomParameters parameters) throws MomFailure {
    objects.scope().setAutoProvide(parameters.flag("HLAautoProvide"));
  }

  void timing(Member member, MomParameters parameters) throws MomFailure {
    federates.setTiming(member, parameters.number("HLAreportPeriod", 0, Integer.MAX_VALUE));
  }

  void serviceReporting(Member member, MomParameters parameters) throws MomFailure {
    boolean on = parameters.flag("HLAreportingState");
    InteractionClass report =
        Objects.requireNonNull(federation.model().interactionClass(Mim.SERVICE_REPORT));
    if (on && member.subscriptions().has(-report.id())) {
      throw MomFailure.ofPrecondition(
          member + " subscribes to HLAreportServiceInvocation, so it cannot be reported");
    }
    set(member, Switch.SERVICE_REPORTING, on);
  }

  void exceptionReporting(Member member, MomParameters parameters) throws MomFailure {
    set(member, Switch.EXCEPTION_REPORTING, parameters.flag("HLAreportingState"));
  }

  void switches(Member member, MomParameters parameters) throws MomFailure {
    if (!parameters.has(REGIONS) && !parameters.has(PRODUCER)) {
      throw MomFailure.ofParameter(REGIONS + " or " + PRODUCER, "is missing; send at least one");
    }
    Map<String, Boolean> wanted = new LinkedHashMap<>();
    for (String name : List.of(REGIONS, PRODUCER)) {
      if (parameters.has(name)) {
        wanted.put(name, parameters.flag(name));
      }
    }
    wanted.forEach(
        (name, on) -> {
          Switch which =
              name.equals(REGIONS)
                  ? Switch.CONVEY_REGION_DESIGNATOR_SETS
                  : Switch.CONVEY_PRODUCING_FEDERATE;
          if (member.isOn(which) != on) {
            set(member, which, on);
            federates.push(member, List.of(name));
          }
        });
  }

  void attributeState(Member member, MomParameters parameters) throws MomFailure {
    long id = parameters.instance().id();
    Attribute attribute = federation.model().attribute(parameters.attribute().id());
    boolean owned = parameters.flag("HLAattributeState");
    requireNoSaveOrRestore();
    Knower knower = objects.instances().knower(id, member);
    if (knower == null || knower.instance().doomed()) {
      throw MomFailure.ofPrecondition(member + " does not know the instance " + id);
    }
    ObjectClass type = knower.knownClass();
    if (attribute == null || !attribute.equals(type.attribute(attribute.name()))) {
      throw MomFailure.ofPrecondition(type.name() + " has no such attribute");
    }
    Member owner = knower.instance().owner(attribute.index());
    if (owner != null && owner.isRti()) {
      throw MomFailure.ofPrecondition("The RTI keeps " + attribute.name());
    } else if (owned && !member.published(type.id()).get(attribute.index())) {
      throw MomFailure.ofPrecondition(member + " does not publish " + attribute.name());
    } else if (owned != (owner == member)) {
      ownership.reassign(knower.instance(), attribute.index(), owned ? member : null);
    }
  }

  void resign(Member member, MomParameters parameters) throws MomFailure {
    ResignAction[] actions = ResignAction.values();
    ResignAction action = actions[parameters.number("HLAresignAction", 1, actions.length) - 1];
    if (action != ResignAction.CANCEL_PENDING_OWNERSHIP_ACQUISITIONS
        && action != ResignAction.CANCEL_THEN_DELETE_THEN_DIVEST
        && ownership.isAcquiring(member)) {
      throw MomFailure.ofPrecondition(
          member + " has an acquisition pending; use an action that cancels, not " + action);
    }
    boolean deletes = action == ResignAction.DELETE_OBJECTS;
    boolean keeps =
        deletes
            || action == ResignAction.NO_ACTION
            || action == ResignAction.CANCEL_PENDING_OWNERSHIP_ACQUISITIONS;
    for (Instance instance :
        keeps && federation.members().size() > 1
            ? objects.instances().all()
            : List.<Instance>of()) {
      BitSet owned = instance.ownedBy(member);
      if (!owned.isEmpty() && !instance.doomed() && !(deletes && owned.get(0))) {
        throw MomFailure.ofPrecondition(
            "%s owns attributes of %s; use an action that divests, not %s"
                .formatted(member, Limits.quote(instance.name()), action));
      }
    }
    managed.expel(member, action);
  }

  private void requireNoSaveOrRestore() throws MomFailure {
    if (managed.saving().inProgress() || managed.restoring().inProgress()) {
      throw MomFailure.ofPrecondition("The federation is being saved or restored");
    }
  }

  private void set(Member member, Switch which, boolean on) {
    member.set(which, on);
    federation.tell(member, new SetSwitch(which, on));
  }
}
