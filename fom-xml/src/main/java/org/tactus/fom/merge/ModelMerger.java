package org.tactus.fom.merge;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tactus.fom.mim.StandardMim;
import org.tactus.fom.model.FomException;
import org.tactus.fom.model.FomModule;
import org.tactus.fom.model.ObjectModel;
import org.tactus.fom.omt.Origin;
import org.tactus.fom.omt.Tables;

/** Builds and extends object models. A call that fails leaves nothing behind (4.1.4.1). */
public final class ModelMerger {
  private ModelMerger() {}

  /**
   * Returns the model of a new federation. Another MIM is merged over the standard one, so that the
   * standard MOM is always there.
   */
  public static ObjectModel create(FomModule mim, List<FomModule> modules) throws FomException {
    return modelOf(check(mim, modules));
  }

  /** Merges as {@link #create} does, and reports all that was tolerated and all conflicts. */
  public static MergeReport check(FomModule mim, List<FomModule> modules) {
    if (modules.isEmpty()) {
      return new MergeReport(
          null, List.of(), List.of("a federation needs at least one FOM module besides the MIM"));
    }
    List<FomModule> all = new ArrayList<>(modules);
    if (!mim.designator().equals(StandardMim.DESIGNATOR)) {
      all.add(0, mim);
    }
    Merge merge = new Merge(StandardMim.module().tables(), true);
    Tables tables = merge.of(all);
    if (tables.switches().isEmpty()) {
      merge
          .findings()
          .tolerated()
          .add(
              new Origin(modules.get(0).designator(), 0),
              "no module has a switches table; all switches are off");
    }
    return report(
        tables, mim, contributors(List.of(), modules, merge.findings()), merge.findings());
  }

  /**
   * Returns a model with a joining federate's modules added, in which every id of the base keeps
   * its meaning. That is the base itself if they add nothing.
   */
  public static ObjectModel extend(ObjectModel base, List<FomModule> modules) throws FomException {
    if (modules.isEmpty()) {
      return base;
    }
    Merge merge = new Merge(base.tables(), false);
    Tables tables = merge.of(modules);
    Findings findings = merge.findings();
    boolean unchanged =
        findings.contributors().isEmpty()
            && tables.switches().equals(base.tables().switches())
            && tables.dataTypes().size() == base.tables().dataTypes().size();
    if (unchanged && findings.conflicts().count() == 0) {
      return base;
    }
    return modelOf(
        report(tables, base.mim(), contributors(base.modules(), modules, findings), findings));
  }

  private static List<FomModule> contributors(
      List<FomModule> earlier, List<FomModule> offered, Findings findings) {
    Set<String> pending = new HashSet<>(findings.contributors());
    List<FomModule> modules = new ArrayList<>(earlier);
    for (FomModule module : offered) {
      if (pending.remove(module.designator())) {
        modules.add(module);
      }
    }
    return modules;
  }

  private static MergeReport report(
      Tables tables, FomModule mim, List<FomModule> modules, Findings findings) {
    List<String> tolerated = findings.tolerated().lines();
    if (findings.conflicts().count() > 0) {
      return new MergeReport(null, tolerated, findings.conflicts().lines());
    }
    try {
      return new MergeReport(new ObjectModel(tables, mim, modules), tolerated, List.of());
    } catch (IllegalArgumentException pastLimit) {
      return new MergeReport(null, tolerated, List.of(String.valueOf(pastLimit.getMessage())));
    }
  }

  private static ObjectModel modelOf(MergeReport report) throws FomException {
    ObjectModel model = report.model();
    if (model == null) {
      String more =
          report.conflicts().size() > 1 ? " (`tactus fom check` lists the other conflicts)" : "";
      throw new FomException(FomException.Kind.INCONSISTENT, report.conflicts().get(0) + more);
    }
    return model;
  }
}
