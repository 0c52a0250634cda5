package org.tactus.rti.executive.object;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.tactus.rti.executive.federation.Federation;
import org.tactus.rti.executive.federation.Member;
import org.tactus.rti.interest.Association;
import org.tactus.rti.wire.Ids;
import org.tactus.rti.wire.ObjectMessages.Discovery;

/**
 * An instance as a save holds it.
 *
 * @param owners by position; {@link Ids#NOBODY} where unowned
 * @param turnedOn by position, or empty if no owner takes advisories
 */
public record InstanceState(
    Discovery registration,
    List<Integer> owners,
    List<View> views,
    Optional<Instance.Doom> doom,
    List<Optional<String>> turnedOn) {

  /** A transportation type that differs from the FDD's. */
  public record Carriage(int position, int transportation) {}

  /** One federate's view of the instance. */
  public record View(
      int federate,
      int knownClass,
      BitSet scope,
      List<Association> associations,
      List<Carriage> carriages) {}

  public static InstanceState of(Instance instance, Instances instances) {
    List<Integer> owners = new ArrayList<>();
    for (int position = 0; position < instance.attributeCount(); position++) {
      Member owner = instance.owner(position);
      owners.add(owner == null ? Ids.NOBODY : owner.id());
    }
    List<View> views = new ArrayList<>();
    for (Knower knower : instance.knowers) {
      views.add(
          new View(
              knower.member().id(),
              knower.knownClass().id(),
              knower.scope,
              instances.regions().list(knower),
              knower.transportations.entrySet().stream()
                  .map(each -> new Carriage(each.getKey(), each.getValue()))
                  .toList()));
    }
    return new InstanceState(
        instance.at(instance.registeredClass()),
        owners,
        views,
        Optional.ofNullable(instance.doom),
        instance.turnedOn == null
            ? List.of()
            : Arrays.stream(instance.turnedOn).map(Optional::ofNullable).toList());
  }

  public void restore(Federation federation, Instances instances, Deletions deletions) {
    Instance instance = instances.add(registration);
    for (int position = 0; position < instance.attributeCount(); position++) {
      int owner = owners.get(position);
      instance.setOwner(position, owner == Ids.NOBODY ? null : federation.saved(owner));
    }
    for (View view : views) {
      Knower knower =
          instance.addKnower(
              federation.saved(view.federate()), federation.objectClass(view.knownClass()));
      knower.scope = view.scope();
      view.associations().forEach(association -> instances.regions().add(knower, association));
      for (Carriage carriage : view.carriages()) {
        knower.transportations = new TreeMap<>(knower.transportations);
        knower.transportations.put(carriage.position(), carriage.transportation());
      }
    }
    if (!turnedOn.isEmpty()) {
      instance.turnedOn = new String[instance.attributeCount()];
      Arrays.setAll(instance.turnedOn, position -> turnedOn.get(position).orElse(null));
    }
    doom.ifPresent(pending -> deletions.doom(instance, pending));
  }
}
