package org.tactus.rti.cli;

import java.io.PrintWriter;
import java.util.Objects;
import org.tactus.rti.host.UnsafeNotice;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * The {@code tactus} command. Every subcommand inherits {@code --help} and {@code --version}. The
 * exit code is 0 for success, 1 for a failure and 2 for a wrong command line.
 */
@Command(
    name = "tactus",
    description = "A run-time infrastructure for the High Level Architecture, IEEE 1516.",
    mixinStandardHelpOptions = true,
    versionProvider = Tactus.Version.class,
    scope = ScopeType.INHERIT,
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      ClasspathCommand.class,
      FomCommand.class,
      RecordCommand.class,
      ReplayCommand.class,
      ResignCommand.class,
      ServeCommand.class,
      StatusCommand.class,
      WebCommand.class,
      WhyCommand.class,
    })
public final class Tactus {
  /** These live in other jars, so the launch scripts start them. */
  private static final String LAUNCHER_COMMANDS =
      """

      Through bin/tactus also:
        demo         Runs three airports as three processes, and checks the result.
        example      Runs an example federation, or lists them.
        bench        Measures this or any other IEEE 1516-2010 Java RTI.
        conformance  Tests this or any other IEEE 1516-2010 Java RTI.

      Every command has --help.""";

  private Tactus() {}

  /** Runs a command and exits with its code. */
  public static void main(String[] args) {
    UnsafeNotice.skip();
    System.exit(commandLine().execute(args));
  }

  /** The whole command, for a caller that redirects its output or must not exit. */
  public static CommandLine commandLine() {
    CommandLine line = commandLine(new Tactus());
    line.getCommandSpec().usageMessage().footer(LAUNCHER_COMMANDS.split("\n"));
    return line;
  }

  /** Gives a command from another jar the manners of this one. */
  public static CommandLine commandLine(Object command) {
    return new CommandLine(command)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((e, args) -> reportMisuse(e))
        .setExecutionExceptionHandler(Tactus::reportFailure);
  }

  private static int reportMisuse(ParameterException e) {
    CommandLine line = e.getCommandLine();
    PrintWriter err = line.getErr();
    err.println(e.getMessage());
    UnmatchedArgumentException.printSuggestions(e, err);
    if (line.getSubcommands().isEmpty()) {
      err.println("See '" + line.getCommandSpec().qualifiedName() + " --help'.");
    } else {
      line.usage(err);
    }
    err.flush();
    return CommandLine.ExitCode.USAGE;
  }

  /** A checked exception is about the user's world and gets one line; any other is our fault. */
  private static int reportFailure(Exception e, CommandLine line, ParseResult parsed) {
    PrintWriter err = line.getErr();
    if (e instanceof RuntimeException || e.getMessage() == null) {
      e.printStackTrace(err);
    } else {
      err.println(line.getCommandSpec().qualifiedName() + ": " + e.getMessage());
    }
    err.flush();
    return CommandLine.ExitCode.SOFTWARE;
  }

  /** Reads the version from the jar's manifest. */
  public static final class Version implements IVersionProvider {
    /** Picocli calls this. */
    public Version() {}

    @Override
    public String[] getVersion() {
      String version = Tactus.class.getPackage().getImplementationVersion();
      return new String[] {"Tactus " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
  }
}
