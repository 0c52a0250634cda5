package org.tactus.conformance.runner;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tactus.conformance.catalog.Case;
import org.tactus.conformance.catalog.Group;
import org.tactus.conformance.fixture.ChildJvm;
import org.tactus.conformance.fixture.ScratchFolder;
import org.tactus.conformance.fixture.Subject;
import org.tactus.conformance.report.HtmlPage;
import org.tactus.conformance.report.JunitXml;
import org.tactus.conformance.report.Outcome;
import org.tactus.conformance.report.Report;
import org.tactus.conformance.report.Result;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code tactus conformance}: runs the suite against an RTI and writes the reports. */
@Command(
    name = "tactus conformance",
    sortOptions = false,
    sortSynopsis = false,
    abbreviateSynopsis = true,
    description = "Tests any IEEE 1516-2010 Java RTI against the standard.",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:No check failed. Unclear points never count.",
      "1:A check failed, hung or crashed, or --self-test missed a wrapper.",
      "2:The options are wrong.",
      "3:No check failed, but the RTI could not be reached, a set-up failed, or the reports could not be written."
    })
public final class ConformanceCommand implements Callable<Integer> {
  private static final int NOT_CONFORMING = 1;
  private static final int INCOMPLETE = 3;

  @Option(
      names = "--rti",
      paramLabel = "CLASSPATH",
      description = "The RTI's jars, with its own API classes. Default: Tactus.")
  private @Nullable String rti;

  @Option(
      names = "--rti-name",
      paramLabel = "NAME",
      description = "The rtiName() of the factory, if the class path has several.")
  private String rtiName = "";

  @Option(
      names = "--settings",
      paramLabel = "TEXT",
      description = "The local settings designator to connect with.")
  private String settings = "";

  @Option(
      names = "--only",
      paramLabel = "GROUP",
      split = ",",
      description =
          "Runs only these: a group (federation, save, declaration, object, ownership, modules, time, ddm, support, mom, encoding), a rule (T12), a clause (8.10), or a check or its class.")
  private List<String> only = new ArrayList<>();

  @Option(
      names = "--callbacks",
      paramLabel = "MODEL",
      description = "Runs only under evoked or only under immediate callbacks.")
  private String callbacks = "";

  @Option(
      names = "--out",
      paramLabel = "FOLDER",
      description = "Where report.html and junit.xml go. Default: ${DEFAULT-VALUE}.")
  private Path folder = Path.of("conformance-report");

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "When a case counts as hung. Default: ${DEFAULT-VALUE}.")
  private int timeoutSeconds = 60;

  @Option(
      names = "--patience",
      paramLabel = "MS",
      description = "How long to wait for a callback that is due. Default: ${DEFAULT-VALUE}.")
  private int patienceMillis = 10_000;

  @Option(
      names = "--linger",
      paramLabel = "MS",
      description =
          "An extra wait between steps, for an RTI whose federates talk to each other directly. Default: ${DEFAULT-VALUE}.")
  private int lingerMillis;

  @Option(
      names = "--jvm-option",
      paramLabel = "OPTION",
      description =
          "An option for the JVM that runs the RTI, as in --jvm-option=-Dkey=value. May be repeated.")
  private List<String> jvmOptions = new ArrayList<>();

  @Option(
      names = "--host-settings",
      paramLabel = "TEXT",
      description =
          "Settings with which a federate hosts the RTI on the port {port}. The check of connectionLost kills that host.")
  private String hostSettings = "";

  @Option(
      names = "--guest-settings",
      paramLabel = "TEXT",
      description = "Settings that reach that host.")
  private String guestSettings = "";

  @Option(names = "--list", description = "Lists the cases and runs none.")
  private boolean list;

  @Option(
      names = "--self-test",
      description = "Breaks the RTI in many ways, and shows that the suite catches each.")
  private boolean selfTest;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Shows this text.")
  @SuppressWarnings("UnusedVariable") // Picocli reads it.
  private boolean help;

  @Spec
  @SuppressWarnings("NullAway.Init")
  private CommandSpec spec;

  /** Runs the command and exits with its status. */
  public static void main(String[] arguments) {
    System.exit(commandLine().execute(arguments));
  }

  static CommandLine commandLine() {
    return new CommandLine(new ConformanceCommand()).setExpandAtFiles(false);
  }

  @Override
  public Integer call() throws InterruptedException {
    validate();
    List<Case> cases = selection();
    PrintWriter out = spec.commandLine().getOut();
    if (list) {
      cases.forEach(
          c ->
              out.println(
                  String.join(
                      "\t",
                      c.group().toString(),
                      c.clause(),
                      String.join(",", c.rules()),
                      c.basis().name().toLowerCase(Locale.ROOT),
                      c.id())));
      return 0;
    }
    try (var scratch =
            new ScratchFolder(Path.of(System.getProperty("java.io.tmpdir"))).evenOnExit();
        var isolation =
            new Isolation(workerCommand(scratch.path()), Duration.ofSeconds(timeoutSeconds))) {
      if (selfTest) {
        return SelfTest.run(isolation, out) ? 0 : NOT_CONFORMING;
      }
      return run(isolation, cases, out);
    } catch (RtiUnreachable e) {
      return incomplete(
          "cannot reach the RTI. Check that --rti has its API classes and its RtiFactory, that its server runs, and --settings.\n"
              + e.getMessage());
    } catch (IOException e) {
      return incomplete(e.toString());
    }
  }

  private int run(Isolation isolation, List<Case> cases, PrintWriter out)
      throws IOException, InterruptedException {
    // A folder that cannot be made should not cost a whole run.
    Files.createDirectories(folder);
    String title = isolation.rtiName() + " " + isolation.rtiVersion();
    out.println("Testing " + title);
    Map<String, String> defaults =
        hostSettings.isEmpty() && isolation.rtiName().contains("Tactus")
            ? TactusSetUp.HOST_AND_GUEST
            : Map.of();
    var progress = new Progress(out, cases);
    var results = new ArrayList<Result>();
    for (Case source : cases) {
      Result result = isolation.run(source, defaults);
      results.add(result);
      progress.note(result);
    }
    var report = new Report(title, results);
    out.println(report.summary());
    out.println(
        "Reports: "
            + Files.writeString(folder.resolve("report.html"), HtmlPage.of(report))
            + " and "
            + Files.writeString(folder.resolve("junit.xml"), JunitXml.of(report)));
    if (results.stream().anyMatch(result -> result.outcome().isFailure())) {
      return NOT_CONFORMING;
    }
    return report.with(Outcome.SET_UP_FAILED).isEmpty() ? 0 : INCOMPLETE;
  }

  private void validate() {
    require(
        timeoutSeconds > 0 && patienceMillis > 0 && lingerMillis >= 0,
        "--timeout and --patience must be above 0, and --linger at least 0");
    require(
        List.of("", "evoked", "immediate").contains(callbacks),
        "--callbacks is evoked or immediate, not " + callbacks);
    require(
        hostSettings.isEmpty() == guestSettings.isEmpty(),
        "--host-settings and --guest-settings go together");
    require(
        !selfTest || (only.isEmpty() && callbacks.isEmpty()),
        "--self-test picks its own checks, so it takes no --only or --callbacks");
    if (rti != null) {
      require(!rti.isBlank(), "--rti is empty");
      require(
          ClassPaths.missing(rti).isEmpty(),
          "--rti names files that do not exist: " + ClassPaths.missing(rti));
    }
    for (String word : only) {
      require(
          Case.ALL.stream().anyMatch(source -> source.isSelectedBy(word)),
          "--only "
              + word
              + " selects nothing. The groups are "
              + List.of(Group.values())
              + "; --list shows the rest");
    }
  }

  private List<Case> selection() {
    List<Case> cases =
        Case.ALL.stream()
            .filter(source -> only.isEmpty() || only.stream().anyMatch(source::isSelectedBy))
            .filter(source -> source.modelName().startsWith(callbacks))
            .toList();
    require(!cases.isEmpty(), "None of those checks runs under " + callbacks + " callbacks");
    return cases;
  }

  private List<String> workerCommand(Path scratch) throws IOException {
    var options = new ArrayList<String>();
    TactusSetUp.privateExecutive(scratch)
        .forEach(
            (key, value) -> {
              if (TactusSetUp.namesNoExecutive(settings) || key.equals("tactus.saves")) {
                options.add("-D" + key + "=" + value);
              }
            });
    options.addAll(jvmOptions);
    var subject =
        new Subject(
            Map.of(
                Subject.RTI,
                rtiName,
                Subject.SETTINGS,
                settings,
                Subject.HOST_SETTINGS,
                hostSettings,
                Subject.GUEST_SETTINGS,
                guestSettings,
                Subject.PATIENCE_MILLIS,
                Integer.toString(patienceMillis),
                Subject.LINGER_MILLIS,
                Integer.toString(lingerMillis),
                Subject.FOLDER,
                scratch.toString()));
    return ChildJvm.command(
        rti == null ? ClassPaths.own() : ClassPaths.withRti(rti), options, subject, Worker.class);
  }

  private void require(boolean condition, String complaint) {
    if (!condition) {
      throw new ParameterException(spec.commandLine(), complaint);
    }
  }

  private int incomplete(String reason) {
    spec.commandLine().getErr().println("tactus conformance: " + reason);
    return INCOMPLETE;
  }
}
