package org.tactus.examples.launch;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What the examples' commands share: the choice of link, the output, and the exit code. */
public abstract class ExampleCommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init") // Picocli sets it.
  @Spec
  private CommandSpec spec;

  @Option(names = "--transport", paramLabel = "LINK", description = "auto, udp or ipc.")
  private Transport transport;

  /** An example that leaves the choice of link to the RTI. */
  protected ExampleCommand() {
    this(Transport.AUTO);
  }

  /** An example that uses this link unless the user asks for another. */
  protected ExampleCommand(Transport transport) {
    this.transport = transport;
  }

  /** Runs the example, and says whether its result was right. */
  protected abstract boolean run() throws Exception;

  @Override
  public final Integer call() throws Exception {
    return run() ? 0 : 1;
  }

  /** Where the example prints. */
  protected final PrintWriter out() {
    return spec.commandLine().getOut();
  }

  /** Starts an executive for the example's federates. */
  protected final LocalFederation startFederation() throws IOException, InterruptedException {
    return LocalFederation.start(transport, out());
  }

  /** Prints whether the result was right, and returns that. */
  protected final boolean verdict(boolean right, String claim) {
    out().println((right ? "OK: " : "FAILED: it is not so that ") + claim + ".");
    return right;
  }

  /** The link that the federates will use. */
  protected final Transport transport() {
    return transport;
  }

  /** Refuses the command line unless the option's value lies within the bounds. */
  protected final void requireRange(String option, long value, long least, long most) {
    require(
        least <= value && value <= most,
        option + " is " + value + "; give " + least + " to " + most + ".");
  }

  /** Refuses the command line with this message unless the condition holds. */
  protected final void require(boolean condition, String otherwise) {
    if (!condition) {
      throw misuse(otherwise);
    }
  }

  /** The exception that refuses the command line with this message. */
  protected final ParameterException misuse(String message) {
    return new ParameterException(spec.commandLine(), message);
  }
}
