package org.tactus.conformance.runner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.RtiFactory;
import hla.rti1516e.exceptions.RTIexception;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import org.tactus.conformance.catalog.Case;
import org.tactus.conformance.fixture.Subject;
import org.tactus.conformance.proxy.Proxies;
import org.tactus.conformance.report.Verdict;

/** The main class of the process that has the RTI under test on its class path. */
public final class Worker {
  static final String READY = "ready";

  private Worker() {}

  /** Says which RTI it reached, then answers each case on stdin with its verdict on stdout. */
  public static void main(String[] arguments) throws IOException {
    var requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    PrintStream replies = System.out;
    System.setIn(InputStream.nullInputStream());
    System.setOut(System.err);
    // A case that hangs must not keep this process alive once the command is gone.
    var unused =
        ProcessHandle.current()
            .parent()
            .map(command -> command.onExit().thenRun(() -> Runtime.getRuntime().halt(1)));
    Subject subject = Subject.from(key -> Optional.ofNullable(System.getProperty(key)));
    try {
      RtiFactory factory = subject.factory();
      // This connection stays open, so that an RTI which lives only while it has one starts once.
      RTIambassador anchor = factory.getRtiAmbassador();
      subject.connect(anchor, Proxies.of(FederateAmbassador.class, (method, given) -> null));
      replies.println(
          Line.of(
              List.of(
                  READY, String.valueOf(factory.rtiName()), String.valueOf(factory.rtiVersion()))));
      serve(requests, replies, subject);
      anchor.disconnect();
    } catch (RTIexception | RuntimeException | LinkageError | ServiceConfigurationError e) {
      replies.println(Line.of(List.of(e.toString())));
    }
    System.exit(0);
  }

  private static void serve(BufferedReader requests, PrintStream replies, Subject subject)
      throws IOException {
    Map<String, Case> cases = Case.ALL.stream().collect(toMap(Case::id, source -> source));
    var runner = new CaseRunner();
    for (String line = requests.readLine(); line != null; line = requests.readLine()) {
      List<String> request = Line.parse(line).orElseThrow();
      Subject adjusted = subject;
      for (int i = 1; i < request.size(); i += 2) {
        adjusted = adjusted.with(request.get(i), request.get(i + 1));
      }
      Verdict verdict = runner.run(requireNonNull(cases.get(request.get(0))), adjusted);
      replies.println(
          Line.of(
              List.of(
                  verdict.outcome().name(),
                  verdict.message(),
                  verdict.expected(),
                  verdict.actual(),
                  verdict.detail())));
    }
  }
}
