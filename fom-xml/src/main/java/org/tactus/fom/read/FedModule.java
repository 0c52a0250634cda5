package org.tactus.fom.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.tactus.fom.model.FomException;
import org.tactus.fom.omt.ClassEntry;
import org.tactus.fom.omt.ClassKind;
import org.tactus.fom.omt.Delivery;
import org.tactus.fom.omt.MemberEntry;

/** Gives the clauses of an HLA 1.3 FED file their meaning. */
final class FedModule {
  /** A clause that defines something is never skipped: out of place, it shows a misplaced ')'. */
  private static final Set<String> DEFINING =
      Set.of(
          "spaces",
          "space",
          "dimension",
          "objects",
          "interactions",
          "class",
          "attribute",
          "parameter");

  private static final Set<String> STANDARD_TRANSPORTS =
      Set.of(Delivery.RELIABLE, Delivery.BEST_EFFORT);

  private final ModuleDraft draft;

  private FedModule(ModuleDraft draft) {
    this.draft = draft;
  }

  static void read(String text, ModuleDraft draft) throws FomException {
    FedClause file = FedParser.parse(text, draft);
    if (!file.keyword().equals("fed")) {
      throw draft.fault(
          file.line(),
          "a FED file starts with (FED, not " + ModuleDraft.quote("(" + file.keyword()));
    }
    new FedModule(draft).readFile(file);
  }

  private void readFile(FedClause file) throws FomException {
    List<FedClause> sections =
        inner(file, 0, "federation", "fedversion", "spaces", "objects", "interactions");
    for (FedClause section : sections) {
      if (section.keyword().equals("spaces")) {
        readSpaces(section);
      }
    }
    for (FedClause section : sections) {
      switch (section.keyword()) {
        case "objects" -> readClasses(ClassKind.OBJECT, section);
        case "interactions" -> readClasses(ClassKind.INTERACTION, section);
        case "federation", "fedversion" -> inner(section, Integer.MAX_VALUE);
        default -> {}
      }
    }
  }

  private void readSpaces(FedClause section) throws FomException {
    for (FedClause space : inner(section, 0, "space")) {
      List<String> names = new ArrayList<>();
      for (FedClause dimension : inner(space, 1, "dimension")) {
        inner(dimension, 1);
        names.add(draft.name(dimension.word(0), "dimension", dimension.line()));
      }
      draft.addSpace(draft.name(space.word(0), "space", space.line()), names, space.line());
    }
  }

  private void readClasses(ClassKind kind, FedClause section) throws FomException {
    for (FedClause top : inner(section, 0, "class")) {
      readClass(kind, "", top);
    }
  }

  private void readClass(ClassKind kind, String parent, FedClause clause) throws FomException {
    boolean object = kind == ClassKind.OBJECT;
    String path = draft.path(kind, parent, clause.word(0), clause.line());
    List<MemberEntry> members = new ArrayList<>();
    List<FedClause> subclasses = new ArrayList<>();
    for (FedClause part : inner(clause, object ? 1 : 4, "class", kind.memberNoun())) {
      if (part.keyword().equals("class")) {
        subclasses.add(part);
      } else {
        inner(part, object ? 4 : 1);
        members.add(
            draft.member(
                kind,
                path,
                part.word(0),
                null,
                object ? delivery(part) : Delivery.UNSTATED,
                part.line()));
      }
    }
    draft.addClass(
        kind,
        path,
        parent,
        ClassEntry.Form.STANDALONE,
        object ? Delivery.UNSTATED : delivery(clause),
        members,
        clause.line());
    for (FedClause subclass : subclasses) {
      readClass(kind, path, subclass);
    }
  }

  /** Reads the words {@code NAME TRANSPORT ORDER SPACE}, of which the last ones may be missing. */
  private Delivery delivery(FedClause clause) throws FomException {
    String transport = ModuleDraft.transportation(clause.word(1));
    if (!transport.isEmpty() && !STANDARD_TRANSPORTS.contains(transport)) {
      throw draft.fault(
          clause.line(),
          "transport "
              + ModuleDraft.quote(transport)
              + " is unknown; write reliable or best_effort");
    }
    String space = clause.word(3);
    List<String> dimensions =
        space.isEmpty() ? List.of() : draft.spaceDimensions(space, clause.line());
    return draft.delivery(transport, clause.word(2), dimensions, clause.line());
  }

  /** Checks a clause's shape, and returns its inner clauses but for other RTIs' extensions. */
  private List<FedClause> inner(FedClause outer, int mostWords, String... keywords)
      throws FomException {
    if (outer.words().size() > mostWords) {
      throw draft.fault(
          outer.line(),
          "this ("
              + outer.keyword()
              + " clause has a surplus word, "
              + ModuleDraft.quote(outer.word(mostWords))
              + "; look for a missing '(' or ';;'");
    }
    List<FedClause> known = new ArrayList<>();
    for (FedClause clause : outer.clauses()) {
      if (Arrays.asList(keywords).contains(clause.keyword())) {
        known.add(clause);
      } else if (DEFINING.contains(clause.keyword())) {
        throw draft.fault(
            clause.line(),
            "("
                + clause.keyword()
                + " cannot stand in the ("
                + outer.keyword()
                + " clause of line "
                + outer.line()
                + "; check the parentheses");
      } else if (looksMisspelt(clause)) {
        throw draft.fault(
            clause.line(),
            "keyword "
                + ModuleDraft.quote(clause.keyword())
                + " is unknown; write "
                + (keywords.length == 0 ? "nothing here" : String.join(" or ", keywords)));
      } else {
        draft.tolerate(
            clause.line(),
            "clause " + ModuleDraft.quote(clause.keyword()) + " is not of HLA 1.3, and is skipped");
      }
    }
    return known;
  }

  /** Skipping a clause that holds definitions, or that states a transport, would lose them. */
  private static boolean looksMisspelt(FedClause clause) {
    return STANDARD_TRANSPORTS.contains(ModuleDraft.transportation(clause.word(1)))
        || clause.clauses().stream().anyMatch(part -> DEFINING.contains(part.keyword()));
  }
}
