package org.tactus.examples.services;

import hla.rti1516e.exceptions.RTIexception;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The output and the exit code of an example that starts no process. */
abstract class ServiceCommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init") // Picocli sets it.
  @Spec
  private CommandSpec spec;

  /** Runs the example, and says whether its result was right. */
  abstract boolean run(PrintWriter out) throws RTIexception;

  @Override
  public final Integer call() throws RTIexception {
    PrintWriter out = spec.commandLine().getOut();
    boolean right = run(out);
    out.flush();
    return right ? 0 : 1;
  }
}
