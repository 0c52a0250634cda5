package org.tactus.rti.executive.status;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.tactus.fom.model.ModelClass;
import org.tactus.fom.model.ObjectClass;
import org.tactus.rti.executive.federation.Federation;
import org.tactus.rti.executive.federation.Member;
import org.tactus.rti.executive.object.Instance;
import org.tactus.rti.executive.object.Instances;
import org.tactus.rti.mom.Mim;
import org.tactus.rti.wire.Ids;
import org.tactus.rti.wire.StatusMessages.Browse;
import org.tactus.rti.wire.StatusMessages.Catalog;
import org.tactus.rti.wire.StatusMessages.ClassStatus;
import org.tactus.rti.wire.StatusMessages.Holding;
import org.tactus.rti.wire.StatusMessages.InstanceStatus;

/** Lists a federation's classes and one page of its instances, without copying the rest. */
public record Catalogs(Federation federation, Instances instances) {
  private static final Set<String> MOM_CLASSES =
      Set.of("HLAobjectRoot." + Mim.FEDERATE, "HLAobjectRoot." + Mim.FEDERATION);

  public Catalog answer(Browse query) {
    ObjectClass root = federation.model().objectClasses().get(0);
    List<ClassStatus> objectClasses = new ArrayList<>();
    List<ClassStatus> interactionClasses = new ArrayList<>();
    describe(root, 0, objectClasses);
    describe(federation.model().interactionClasses().get(0), 0, interactionClasses);

    List<InstanceStatus> page = new ArrayList<>();
    int total = 0;
    for (Collection<Instance> group : matching(query)) {
      int skip = Math.max(0, Math.max(0, query.skip()) - total);
      if (skip < group.size()) {
        group.stream().skip(skip).limit(Catalog.PAGE - page.size()).forEach(i -> page.add(of(i)));
      }
      total += group.size();
    }
    return new Catalog(objectClasses, interactionClasses, total, page);
  }

  private List<Collection<Instance>> matching(Browse query) {
    if (!query.instance().isEmpty()) {
      Instance named = instances.named(query.instance());
      Instance found = named != null ? named : instances.get(Ids.instanceOf(query.instance()));
      return found == null || !found.name().equals(query.instance())
          ? List.of()
          : List.of(List.of(found));
    }
    if (query.objectClass() == 0) {
      return ofFederates();
    }
    return federation.model().objectClass(query.objectClass()) == null
        ? List.of()
        : federation.family(query.objectClass()).stream()
            .map(each -> instances.registeredAt(each.id()))
            .toList();
  }

  /** How many instances the federates have registered. */
  int count() {
    return ofFederates().stream().mapToInt(Collection::size).sum();
  }

  /** All instances but the MOM's, by class. */
  private List<Collection<Instance>> ofFederates() {
    return federation.model().objectClasses().stream()
        .filter(type -> !MOM_CLASSES.contains(type.name()))
        .map(type -> instances.registeredAt(type.id()))
        .toList();
  }

  private void describe(ModelClass<?, ?> type, int depth, List<ClassStatus> into) {
    boolean ofObjects = type instanceof ObjectClass;
    int key = ofObjects ? type.id() : -type.id();
    into.add(
        new ClassStatus(
            type.id(),
            type.name(),
            depth,
            names(member -> !member.published(key).isEmpty()),
            names(member -> member.subscriptions().has(key)),
            ofObjects ? instances.registeredAt(key).size() : 0));
    for (ModelClass<?, ?> child : type.children()) {
      describe(child, depth + 1, into);
    }
  }

  private List<String> names(Predicate<Member> test) {
    return federation.members().stream().filter(test).map(Member::name).toList();
  }

  private static InstanceStatus of(Instance instance) {
    Map<Optional<String>, List<String>> byOwner = new LinkedHashMap<>();
    for (int position = 0; position < instance.attributeCount(); position++) {
      byOwner
          .computeIfAbsent(
              Optional.ofNullable(instance.owner(position)).map(Member::name),
              absent -> new ArrayList<>())
          .add(instance.registeredClass().attributes().get(position).name());
    }
    return new InstanceStatus(
        instance.name(),
        instance.registeredClass().name(),
        byOwner.entrySet().stream().map(e -> new Holding(e.getKey(), e.getValue())).toList());
  }
}
