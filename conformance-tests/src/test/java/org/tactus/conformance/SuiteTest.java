package org.tactus.conformance;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static hla.rti1516e.CallbackModel.HLA_IMMEDIATE;
import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toCollection;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.InvalidLocalSettingsDesignator;
import hla.rti1516e.exceptions.RTIinternalError;
import hla.rti1516e.exceptions.UnsupportedCallbackModel;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.tactus.conformance.broken.Omissions;
import org.tactus.conformance.catalog.Case;
import org.tactus.conformance.catalog.Clause;
import org.tactus.conformance.fixture.Coverage;
import org.tactus.conformance.fixture.Subject;
import org.tactus.conformance.report.Outcome;
import org.tactus.conformance.report.Verdict;
import org.tactus.conformance.runner.CaseRunner;
import org.tactus.conformance.runner.TactusSetUp;

/** Runs the whole suite on Tactus over Aeron, and shows how much of the API that exercises. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class SuiteTest {
  /** Words as for --only, to run a part of the suite. */
  private static final String ONLY = System.getProperty("conformance.only", "");

  private static final Subject TACTUS = new Subject(TactusSetUp.HOST_AND_GUEST);
  private static final Map<Case, Set<Method>> USED = new LinkedHashMap<>();
  private static RTIambassador anchor;

  @BeforeAll
  static void startAnExecutive(@TempDir Path saves) throws Exception {
    TactusSetUp.privateExecutive(saves).forEach(System::setProperty);
    anchor = TACTUS.newAmbassador();
    anchor.connect(new NullFederateAmbassador(), HLA_IMMEDIATE);
  }

  @AfterAll
  static void stopIt() throws Exception {
    anchor.disconnect();
  }

  /** Tactus follows its own reading of the unclear points, so here they have to pass too. */
  @TestFactory
  @Order(1)
  Stream<DynamicTest> tactusPasses() {
    var runner = new CaseRunner();
    // Evoked cases name their link and immediate ones give no settings, which on one host means
    // IPC.
    Subject overUdp =
        TACTUS.with(Subject.SETTINGS, "transport=udp;port=" + System.getProperty("tactus.port"));
    return Case.ALL.stream()
        .filter(source -> ONLY.isEmpty() || source.isSelectedBy(ONLY))
        .map(
            source ->
                dynamicTest(
                    source.id(),
                    () -> {
                      Subject subject = source.model() == HLA_EVOKED ? overUdp : TACTUS;
                      Verdict verdict =
                          assertTimeoutPreemptively(
                              Duration.ofMinutes(2),
                              () -> runner.run(source, subject),
                              source.id());
                      USED.put(source, Coverage.takeMethods());
                      assertThat(verdict.outcome())
                          .as("%s: %s", source.id(), verdict.message() + "\n" + verdict.detail())
                          .isEqualTo(Outcome.PASSED);
                    }));
  }

  @Test
  @Order(2)
  void theSuiteCompletesEveryAmbassadorMethodAndReceivesEveryCallback() {
    assumeTrue(ONLY.isEmpty());
    List<Method> used = USED.values().stream().flatMap(Set::stream).distinct().toList();
    assertThat(RTIambassador.class.getMethods()).hasSize(172).isSubsetOf(used);
    assertThat(FederateAmbassador.class.getMethods()).hasSize(60).isSubsetOf(used);
  }

  @Test
  @Order(3)
  void theSuiteProvokesEveryExceptionThatAFederateCanProvokeOnAnyRti() {
    assumeTrue(ONLY.isEmpty());
    Set<Class<?>> unprovoked =
        Stream.of(RTIambassador.class.getMethods())
            .flatMap(method -> Stream.of(method.getExceptionTypes()))
            .collect(toCollection(HashSet::new));
    unprovoked.removeAll(Coverage.exceptions());
    assertThat(unprovoked)
        .isSubsetOf(
            RTIinternalError.class,
            InvalidLocalSettingsDesignator.class,
            UnsupportedCallbackModel.class);
  }

  /**
   * Calling a method is not checking it: with any one overload left out, some check has to fail.
   */
  @TestFactory
  @Order(4)
  Stream<DynamicTest> theSuiteNoticesEveryServiceAndCallbackThatIsLeftOut() {
    assumeTrue(ONLY.isEmpty());
    // A few omissions show only when a wait runs out, so they are tried side by side.
    ExecutorService pool = Executors.newFixedThreadPool(3);
    var tests = new ArrayList<DynamicTest>();
    var byName = new TreeMap<String, Method>();
    Omissions.ALL.forEach((method, fault) -> byName.put(fault.name(), method));
    byName.forEach(
        (fault, method) -> {
          Future<Boolean> noticed =
              pool.submit(() -> isNoticed(method, fault, 5) || isNoticed(method, fault, 3000));
          tests.add(
              dynamicTest(
                  fault,
                  () ->
                      assertThat(noticed.get(120, TimeUnit.SECONDS))
                          .as("a check fails with " + fault)
                          .isTrue()));
        });
    pool.shutdown();
    return tests.stream();
  }

  /** Whether a check passes on Tactus and, with the same patience, fails without the method. */
  private static boolean isNoticed(Method omitted, String fault, int patienceMillis) {
    var runner = new CaseRunner();
    Subject sound =
        TACTUS
            .with(Subject.SETTINGS, "transport=memory")
            .with(Subject.PATIENCE_MILLIS, Integer.toString(patienceMillis));
    Subject broken = sound.with(Subject.FAULT, fault);
    return usersOf(omitted)
        .anyMatch(
            source ->
                runner.run(source, broken).outcome() == Outcome.FAILED
                    && runner.run(source, sound).outcome() == Outcome.PASSED);
  }

  /** The cases that use a method, first those that cite its clause. */
  private static Stream<Case> usersOf(Method method) {
    return USED.keySet().stream()
        .filter(source -> USED.get(source).contains(method))
        .sorted(
            comparing(
                source ->
                    !Clause.containing(source.clause()).methods().contains(method.getName())));
  }
}
