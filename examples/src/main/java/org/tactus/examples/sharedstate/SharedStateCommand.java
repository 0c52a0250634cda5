package org.tactus.examples.sharedstate;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.logging.LogManager;
import org.tactus.examples.launch.ExampleCommand;
import org.tactus.examples.launch.Jvm;
import org.tactus.plus.sharedstate.ReadMode;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** What the shared-state examples' commands have in common: the choice of modes. */
public abstract class SharedStateCommand extends ExampleCommand {
  @Option(
      names = "--mode",
      split = ",",
      paramLabel = "MODE",
      converter = Modes.class,
      description = "The modes to run in.")
  private List<ReadMode> modes = List.of(ReadMode.values());

  /** Picocli calls this. */
  protected SharedStateCommand() {}

  /** The chosen modes, each once. */
  protected final List<ReadMode> modes() {
    return modes.stream().distinct().toList();
  }

  /** A JVM that logs only warnings, as a wrapper logs its counters whenever it resigns. */
  protected static Jvm quietJvm() {
    return Jvm.ofThisClassPath()
        .with(List.of("-Djava.util.logging.config.class=" + WarningsOnly.class.getName()));
  }

  /** Configures java.util.logging, which makes an instance of it. */
  public static final class WarningsOnly {
    /** Sets the root logger's level. */
    public WarningsOnly() throws IOException {
      byte[] settings =
          "handlers=java.util.logging.ConsoleHandler\n.level=WARNING"
              .getBytes(StandardCharsets.UTF_8);
      LogManager.getLogManager().readConfiguration(new ByteArrayInputStream(settings));
    }
  }

  static final class Modes implements ITypeConverter<ReadMode> {
    @Override
    public ReadMode convert(String name) {
      try {
        return ReadMode.named(name);
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(e.getMessage());
      }
    }
  }
}
