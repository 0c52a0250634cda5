package org.tactus.conformance.runner;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.LauncherDiscoveryRequest;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;
import org.tactus.conformance.catalog.Case;
import org.tactus.conformance.fixture.SetUpFailure;
import org.tactus.conformance.fixture.Subject;
import org.tactus.conformance.report.Outcome;
import org.tactus.conformance.report.Verdict;

/** Runs cases in this JVM, through JUnit. */
public final class CaseRunner {
  private final Launcher launcher = LauncherFactory.create();

  /** Runs one case. */
  public Verdict run(Case source, Subject subject) {
    var verdict =
        new AtomicReference<>(
            new Verdict(Outcome.SET_UP_FAILED, "JUnit did not run the check", "", "", ""));
    LauncherDiscoveryRequest request =
        LauncherDiscoveryRequestBuilder.request()
            .selectors(
                DiscoverySelectors.selectMethod(
                    source.method().getDeclaringClass(), source.method()))
            .configurationParameters(
                subject.with(Subject.MODEL, source.model().name()).parameters())
            .build();
    launcher.execute(
        request,
        new TestExecutionListener() {
          @Override
          public void executionFinished(TestIdentifier test, TestExecutionResult result) {
            if (test.isTest() || result.getThrowable().isPresent()) {
              verdict.set(result.getThrowable().map(CaseRunner::judge).orElse(Verdict.PASS));
            }
          }
        });
    return requireNonNull(verdict.get());
  }

  private static Verdict judge(Throwable failure) {
    String message = Objects.toString(failure.getMessage(), failure.toString());
    if (failure instanceof TestAbortedException) {
      return new Verdict(Outcome.SKIPPED, message.replace("Assumption failed: ", ""), "", "", "");
    }
    if (failure instanceof SetUpFailure) {
      return new Verdict(
          Outcome.SET_UP_FAILED,
          message,
          "a working set-up",
          String.valueOf(failure.getCause()),
          trace(failure));
    }
    if (failure instanceof AssertionFailedError mismatch
        && mismatch.isExpectedDefined()
        && mismatch.isActualDefined()) {
      return new Verdict(
          Outcome.FAILED,
          message,
          mismatch.getExpected().getStringRepresentation(),
          mismatch.getActual().getStringRepresentation(),
          trace(failure));
    }
    return failure instanceof AssertionError
        ? new Verdict(
            Outcome.FAILED, message, "the check's condition holds", message, trace(failure))
        : new Verdict(
            Outcome.FAILED,
            "Unexpected " + failure,
            "no exception",
            failure.toString(),
            trace(failure));
  }

  /** The stack trace, less the frames of JUnit and of reflection. */
  private static String trace(Throwable failure) {
    var text = new StringWriter();
    failure.printStackTrace(new PrintWriter(text));
    return text.toString()
        .lines()
        .filter(
            line ->
                !line.matches(
                    "\\s+at (org\\.junit|java\\.base|jdk\\.proxy|org\\.tactus\\.conformance\\.(runner|proxy)).*"))
        .collect(joining("\n", "", "\n"));
  }
}
