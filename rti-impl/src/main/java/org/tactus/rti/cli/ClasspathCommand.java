package org.tactus.rti.cli;

import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code tactus classpath}. */
@Command(name = "classpath", description = "Prints the class path that a federate needs.")
final class ClasspathCommand implements Callable<Integer> {
  private static final String PORTICO_COMPAT = "tactus-portico-compat.jar";

  @SuppressWarnings("NullAway.Init") // Picocli sets it.
  @Spec
  private CommandSpec spec;

  @Override
  public Integer call() throws URISyntaxException {
    Path rti = Path.of(Tactus.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    String path =
        Stream.of(PORTICO_COMPAT, "../../portico-compat/target/" + PORTICO_COMPAT)
            .map(inZipOrCheckout -> rti.resolveSibling(inZipOrCheckout).normalize())
            .filter(Files::exists)
            .findFirst()
            .map(compat -> rti + File.pathSeparator + compat)
            .orElse(rti.toString());
    spec.commandLine().getOut().println(path);
    return 0;
  }
}
