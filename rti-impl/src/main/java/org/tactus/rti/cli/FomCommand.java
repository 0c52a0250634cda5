package org.tactus.rti.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tactus.fom.merge.MergeReport;
import org.tactus.fom.merge.ModelMerger;
import org.tactus.fom.model.FomException;
import org.tactus.fom.model.FomModule;
import org.tactus.fom.model.ObjectModel;
import org.tactus.fom.read.ModuleReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code tactus fom}: object models, without an executive. */
@Command(name = "fom", description = "Checks object models.", subcommands = FomCommand.Check.class)
final class FomCommand {
  private FomCommand() {}

  @Command(
      name = "check",
      description = {
        "Reads and merges modules as creating a federation would, and prints what they define, what was tolerated and what conflicts.",
        "The exit code is 0 if the set loads, and 1 if it does not."
      })
  static final class Check implements Callable<Integer> {
    @Spec private @Nullable CommandSpec spec;

    @Parameters(
        arity = "1..*",
        paramLabel = "FILE",
        description = "1516-2010 or 1516-2000 XML, or HLA 1.3 FED files.")
    private List<Path> files = List.of();

    @Option(names = "--mim", paramLabel = "FILE", description = "A MIM of your own.")
    private @Nullable Path mimFile;

    @Option(
        names = "--tree",
        description = "Also lists every class, attribute, parameter and dimension.")
    private boolean tree;

    private final List<String> tolerated = new ArrayList<>();
    private final List<String> unreadable = new ArrayList<>();

    @Override
    public Integer call() {
      FomListing listing = new FomListing(Objects.requireNonNull(spec).commandLine().getOut());
      List<FomModule> mim =
          mimFile == null ? List.of(ModuleReader.standardMim()) : read(List.of(mimFile));
      List<FomModule> modules = read(files);
      if (!unreadable.isEmpty()) {
        listing.section("Cannot be read", unreadable);
        listing.line("The set does not load.");
        return ExitCode.SOFTWARE;
      }
      MergeReport report = ModelMerger.check(mim.get(0), modules);
      tolerated.addAll(report.tolerated());
      ObjectModel model = report.model();
      if (model != null) {
        listing.summary(model);
        if (tree) {
          listing.tree(model);
        }
      }
      listing.section("Tolerated", tolerated);
      listing.section("Conflicts", report.conflicts());
      listing.line(model == null ? "The set does not load." : "The set loads.");
      return model == null ? ExitCode.SOFTWARE : ExitCode.OK;
    }

    private List<FomModule> read(List<Path> paths) {
      List<FomModule> modules = new ArrayList<>();
      for (Path path : paths) {
        try {
          FomModule module = ModuleReader.read(path);
          modules.add(module);
          tolerated.addAll(module.tolerated());
        } catch (FomException e) {
          unreadable.add(String.valueOf(e.getMessage()));
        }
      }
      return modules;
    }
  }
}
