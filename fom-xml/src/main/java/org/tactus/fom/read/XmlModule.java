package org.tactus.fom.read;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.tactus.fom.model.FomException;
import org.tactus.fom.omt.ClassEntry;
import org.tactus.fom.omt.ClassKind;
import org.tactus.fom.omt.Delivery;
import org.tactus.fom.omt.Limits;
import org.tactus.fom.omt.MemberEntry;

/** Reads an XML module of either edition, or a mixture: here its classes, elsewhere its tables. */
final class XmlModule {
  private static final Pattern SEPARATOR = Pattern.compile("[\\s,]+");

  private final ModuleDraft draft;
  private final boolean modular;

  private XmlModule(ModuleDraft draft, boolean modular) {
    this.draft = draft;
    this.modular = modular;
  }

  static void read(String text, ModuleDraft draft) throws FomException {
    DialectFilter filter = new DialectFilter(draft);
    Bound.Model model = XmlBinding.bind(text, filter, draft);
    new XmlTables(draft).read(model);
    XmlDataTypes dataTypes = new XmlDataTypes(draft);
    for (Bound.DataTypes table : model.dataTypes) {
      dataTypes.read(table);
    }
    XmlModule module = new XmlModule(draft, filter.namespaced());
    for (Bound.ClassNode table : model.objects) {
      module.readSubclasses(ClassKind.OBJECT, "", table);
    }
    for (Bound.ClassNode table : model.interactions) {
      module.readSubclasses(ClassKind.INTERACTION, "", table);
    }
  }

  private void readSubclasses(ClassKind kind, String parent, Bound.ClassNode above)
      throws FomException {
    boolean object = kind == ClassKind.OBJECT;
    for (Bound.ClassNode node : object ? above.objectClass : above.interactionClass) {
      String path = draft.path(kind, parent, node.name, node.line);
      ClassEntry.Form form = formOf(node);
      boolean defined = form == ClassEntry.Form.FULL || form == ClassEntry.Form.STANDALONE;
      Delivery delivery = defined && !object ? delivery(node) : Delivery.UNSTATED;
      List<MemberEntry> members = new ArrayList<>();
      for (Bound.MemberNode member : object ? node.attribute : node.parameter) {
        members.add(
            draft.member(
                kind,
                path,
                member.name,
                member.dataType,
                object ? delivery(member) : Delivery.UNSTATED,
                member.line));
      }
      draft.addClass(kind, path, parent, form, delivery, members, node.line);
      readSubclasses(kind, path, node);
    }
  }

  /** Scaffolding came with 1516-2010, and serves only to hold subclasses. */
  private ClassEntry.Form formOf(Bound.ClassNode node) {
    boolean nameOnly =
        node.sharing == null
            && node.semantics == null
            && node.transportation == null
            && node.order == null
            && node.space == null
            && node.dimensions.isEmpty()
            && node.attribute.isEmpty()
            && node.parameter.isEmpty();
    if (!nameOnly) {
      return modular ? ClassEntry.Form.FULL : ClassEntry.Form.STANDALONE;
    }
    boolean leaf = node.objectClass.isEmpty() && node.interactionClass.isEmpty();
    return modular && !leaf ? ClassEntry.Form.SCAFFOLDING : ClassEntry.Form.NAME_ONLY;
  }

  private Delivery delivery(Bound.MemberNode node) throws FomException {
    Set<String> dimensions = new LinkedHashSet<>();
    for (Bound.DimensionNames names : node.dimensions) {
      for (String name : names.dimension) {
        dimensions.add(draft.optional(name, node.line));
      }
      for (String name :
          SEPARATOR.split(TextDecoder.trim(String.join(" ", names.text)), Limits.DIMENSIONS + 1)) {
        dimensions.add(draft.optional(name, node.line));
      }
    }
    dimensions.remove("");
    String space = draft.optional(node.space, node.line);
    if (!space.isEmpty()) {
      dimensions.addAll(draft.spaceDimensions(space, node.line));
    }
    return draft.delivery(node.transportation, node.order, dimensions, node.line);
  }
}
