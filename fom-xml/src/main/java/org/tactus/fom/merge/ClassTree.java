package org.tactus.fom.merge;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tactus.fom.mim.StandardMim;
import org.tactus.fom.omt.ClassEntry;
import org.tactus.fom.omt.ClassKind;
import org.tactus.fom.omt.Delivery;
import org.tactus.fom.omt.Entry;
import org.tactus.fom.omt.MemberEntry;
import org.tactus.fom.omt.Tables;

/** One of the two class trees during a merge (4.1.4.1). */
final class ClassTree {
  private final ClassKind kind;
  private final boolean creating;
  private final Findings findings;
  private final Set<String> standard = new HashSet<>();
  private final Map<String, Node> settled = new LinkedHashMap<>();
  // A path sorts after its parent's, and sorting frees the ids from the order of the modules.
  private final Map<String, Node> added = new TreeMap<>();

  private static final class Node {
    final @Nullable Node parent;
    final Map<String, MemberEntry> members = new LinkedHashMap<>();
    ClassEntry entry;

    Node(@Nullable Node parent, ClassEntry entry) {
      this.parent = parent;
      this.entry = entry;
    }

    boolean inherits(String member) {
      return parent != null && (parent.members.containsKey(member) || parent.inherits(member));
    }
  }

  /** Starts from a model's tables. Standard classes may gain members only while creating. */
  ClassTree(ClassKind kind, Tables base, boolean creating, Findings findings) {
    this.kind = kind;
    this.creating = creating;
    this.findings = findings;
    for (ClassEntry entry : StandardMim.module().tables().classes(kind)) {
      standard.add(entry.name());
    }
    for (ClassEntry entry : base.classes(kind)) {
      Node node = new Node(settled.get(entry.parent()), entry);
      define(node, entry);
      settled.put(entry.name(), node);
    }
  }

  void add(ClassEntry entry) {
    Node node = find(entry.name());
    if (node == null) {
      addNew(entry);
    } else if (!defines(entry)) {
      if (node.entry.form() == ClassEntry.Form.SCAFFOLDING
          && entry.form() == ClassEntry.Form.NAME_ONLY) {
        node.entry = entry;
      }
    } else if (standard.contains(entry.name())) {
      repeatStandard(node, entry);
    } else if (added.containsKey(entry.name()) && !defines(node.entry)) {
      define(node, entry);
    } else if (added.containsKey(entry.name())
        && node.members.isEmpty()
        && !entry.members().isEmpty()) {
      findings
          .tolerated()
          .add(
              node.entry.origin(),
              describe(entry)
                  + " lists no "
                  + kind.memberNoun()
                  + "s; it has those of "
                  + entry.origin());
      if (!node.entry.delivery().equals(Delivery.UNSTATED)) {
        compare(describe(entry), entry, entry.delivery(), node.entry, node.entry.delivery());
      }
      define(
          node,
          entry.delivery().equals(Delivery.UNSTATED)
              ? entry.with(node.entry.delivery(), entry.members())
              : entry);
    } else {
      repeat(node, entry);
    }
  }

  private @Nullable Node find(String path) {
    Node node = settled.get(path);
    return node != null ? node : added.get(path);
  }

  private static boolean defines(ClassEntry entry) {
    return entry.form() == ClassEntry.Form.FULL || entry.form() == ClassEntry.Form.STANDALONE;
  }

  private void addNew(ClassEntry entry) {
    Node parent = find(entry.parent());
    if (parent == null) {
      findings.conflicts().add(entry.origin(), describe(entry) + " is not below " + kind.root());
      return;
    }
    Node node = new Node(parent, entry);
    define(node, entry);
    added.put(entry.name(), node);
  }

  private void define(Node node, ClassEntry entry) {
    node.entry = entry;
    for (MemberEntry member : entry.members()) {
      MemberEntry first = node.members.putIfAbsent(member.name(), member);
      if (first != null) {
        findings.tolerated().add(member.origin(), describe(entry, member) + " is listed twice");
        compare(describe(entry, member), member, member.delivery(), first, first.delivery());
      }
    }
  }

  private void repeat(Node node, ClassEntry entry) {
    compare(describe(entry), entry, entry.delivery(), node.entry, node.entry.delivery());
    Set<String> repeated = new HashSet<>();
    for (MemberEntry member : entry.members()) {
      MemberEntry first = node.members.get(member.name());
      if (first != null) {
        repeated.add(member.name());
        compare(describe(entry, member), member, member.delivery(), first, first.delivery());
      } else if (!node.inherits(member.name())) {
        refuseAddition(node, member, "put it in a subclass");
      }
    }
    if (repeated.size() < node.members.size()) {
      findings
          .tolerated()
          .add(
              entry.origin(),
              describe(entry)
                  + " lists "
                  + repeated.size()
                  + " of the "
                  + node.members.size()
                  + " "
                  + kind.memberNoun()
                  + "s that it has at "
                  + node.entry.origin());
    }
  }

  /** The roots and the MOM differ between editions and tools, so a repeat of them may differ. */
  private void repeatStandard(Node node, ClassEntry entry) {
    boolean replaces =
        creating && node.parent == null && entry.form() == ClassEntry.Form.STANDALONE;
    node.entry =
        node.entry.with(
            choose(describe(entry), entry, entry.delivery(), node.entry.delivery(), replaces),
            List.of());
    for (MemberEntry member : entry.members()) {
      MemberEntry first = node.members.get(member.name());
      if (first != null) {
        node.members.put(
            member.name(),
            first.with(
                choose(
                    describe(entry, member),
                    member,
                    member.delivery(),
                    first.delivery(),
                    replaces)));
      } else if (creating) {
        findings
            .tolerated()
            .add(member.origin(), describe(entry, member) + " is added to a standard class");
        findings.added(member);
        node.members.put(member.name(), member);
      } else if (!node.inherits(member.name())) {
        refuseAddition(node, member, "pass this module when the federation is created");
      }
    }
  }

  private Delivery choose(
      String item, Entry repeat, Delivery here, Delivery there, boolean replaces) {
    if (agree(here, there)) {
      return there;
    }
    Delivery chosen = replaces ? here : there;
    findings
        .tolerated()
        .add(repeat.origin(), item + " differs from the MIM; it is " + describe(chosen));
    return chosen;
  }

  private void refuseAddition(Node node, MemberEntry member, String cure) {
    findings
        .conflicts()
        .add(
            member.origin(),
            describe(node.entry, member)
                + " is not in the class's definition at "
                + node.entry.origin()
                + ", and a defined class cannot grow; "
                + cure);
  }

  private void compare(String item, Entry repeat, Delivery here, Entry first, Delivery there) {
    if (!agree(here, there)) {
      findings.disagree(item, repeat, describe(here), first, describe(there));
    }
  }

  /** What a repeat leaves out agrees with anything, but a complete one must list the dimensions. */
  private static boolean agree(Delivery repeat, Delivery first) {
    boolean hasTransportation = repeat.transportation() != null;
    boolean hasOrder = repeat.timestampOrder() != null;
    boolean hasDimensions = !repeat.dimensions().isEmpty() || (hasTransportation && hasOrder);
    return (!hasTransportation
            || repeat.transportationOrDefault().equals(first.transportationOrDefault()))
        && (!hasOrder || repeat.isTimestampOrder() == first.isTimestampOrder())
        && (!hasDimensions
            || Set.copyOf(repeat.dimensions()).equals(Set.copyOf(first.dimensions())));
  }

  /** Ends the merge, and returns the old classes followed by the new ones. */
  List<ClassEntry> finish() {
    for (Node node : added.values()) {
      findings.added(node.entry);
      if (node.entry.form() == ClassEntry.Form.SCAFFOLDING) {
        findings
            .conflicts()
            .add(
                node.entry.origin(),
                describe(node.entry)
                    + " has only a name, and no module defines it; load the module that does, or give it"
                    + " a <sharing> element to define it here");
      }
    }
    List<ClassEntry> rows = new ArrayList<>();
    for (Map<String, Node> part : List.of(settled, added)) {
      for (Node node : part.values()) {
        rows.add(node.entry.with(node.entry.delivery(), ownMembers(node)));
      }
    }
    return rows;
  }

  private List<MemberEntry> ownMembers(Node node) {
    List<MemberEntry> own = new ArrayList<>();
    for (MemberEntry member : node.members.values()) {
      if (node.inherits(member.name())) {
        findings
            .tolerated()
            .add(
                member.origin(),
                describe(node.entry, member) + " is also inherited; the inherited one stands");
      } else {
        own.add(member);
      }
    }
    return own;
  }

  private String describe(ClassEntry entry) {
    return kind.noun() + " " + entry.name();
  }

  private String describe(ClassEntry entry, MemberEntry member) {
    return kind.memberNoun() + " " + member.name() + " of " + entry.name();
  }

  private static String describe(Delivery delivery) {
    return delivery.transportationOrDefault()
        + ", "
        + delivery.orderName()
        + ", "
        + (delivery.dimensions().isEmpty()
            ? "without dimensions"
            : "in dimensions " + delivery.dimensions());
  }
}
