package org.tactus.examples;

import org.tactus.examples.airports.AirportsExample;
import org.tactus.examples.bench.BenchCommand;
import org.tactus.examples.handover.HandoverExample;
import org.tactus.examples.hello.HelloExample;
import org.tactus.examples.optimistic.OptimisticExample;
import org.tactus.examples.phold.PholdExample;
import org.tactus.examples.radios.RadiosExample;
import org.tactus.examples.resume.ResumeExample;
import org.tactus.examples.services.NormalizationExample;
import org.tactus.examples.services.PacingExample;
import org.tactus.examples.services.PriorityExample;
import org.tactus.examples.services.ReckoningExample;
import org.tactus.examples.sharedstate.SharedStateExample;
import org.tactus.examples.supplychain.SupplyChainExample;
import org.tactus.rti.cli.Tactus;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** The commands of {@code bin/tactus} that live in the examples' jar. */
@Command(
    name = "tactus",
    mixinStandardHelpOptions = true,
    versionProvider = Tactus.Version.class,
    scope = ScopeType.INHERIT,
    showDefaultValues = true,
    subcommands = {Examples.Catalogue.class, AirportsExample.Demo.class, BenchCommand.class})
public final class Examples {
  private Examples() {}

  /** Runs {@code example NAME}, {@code demo} or {@code bench}, and exits with its code. */
  public static void main(String[] args) {
    System.exit(commandLine().execute(args));
  }

  /** The whole command, for a caller that redirects its output or must not exit. */
  public static CommandLine commandLine() {
    return Tactus.commandLine(new Examples());
  }

  /** {@code tactus example}. An example is a picocli command with a line in this list. */
  @Command(
      name = "example",
      description = "Runs an example federation, or lists them.",
      synopsisSubcommandLabel = "[NAME [OPTIONS]]",
      commandListHeading = "Examples:%n",
      subcommands = {
        HelloExample.class,
        AirportsExample.class,
        RadiosExample.class,
        HandoverExample.class,
        ResumeExample.class,
        SupplyChainExample.class,
        SharedStateExample.class,
        PacingExample.class,
        PriorityExample.class,
        ReckoningExample.class,
        NormalizationExample.class,
        HelloExample.Hla13.class,
        RadiosExample.Hla13.class,
        OptimisticExample.class,
        PholdExample.class,
      })
  static final class Catalogue implements Runnable {
    @SuppressWarnings("NullAway.Init") // Picocli sets it.
    @Spec
    private CommandSpec spec;

    @Override
    public void run() {
      spec.commandLine().usage(spec.commandLine().getOut());
    }
  }
}
