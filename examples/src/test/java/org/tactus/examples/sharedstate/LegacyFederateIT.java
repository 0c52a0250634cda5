package org.tactus.examples.sharedstate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIexception;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tactus.examples.federate.Seat;
import org.tactus.examples.federate.TimedFederate;
import org.tactus.examples.launch.Child;
import org.tactus.examples.launch.Jvm;
import org.tactus.examples.launch.LocalFederation;
import org.tactus.examples.launch.Transport;
import org.tactus.plus.RtiPlus;
import org.tactus.plus.sharedstate.ReadMode;
import org.tactus.plus.sharedstate.SharedStateOptions;

/** A federate that is compiled against the standard API alone, with tactus-plus.jar in front. */
class LegacyFederateIT {
  private static final Path ROOT = Path.of(System.getProperty("tactus.test.root"));
  private static final Path PLUS = ROOT.resolve("rti-plus-middleware/target/tactus-plus.jar");
  private static final Path FOM = ROOT.resolve("examples/tutorial/Towns.xml");
  private static final int DAYS = 1000;
  private static final String RESULT =
      "Counted " + LongStream.range(0, DAYS).map(day -> 1001 + day / 10).sum() + " person-days.";
  private static final String[] PUSH_RO = {
    "-Dtactus.plus.shared=Town.Population",
    "-Dtactus.plus.mode=pushRO",
    "-Dtactus.plus.lookahead=100"
  };

  @TempDir static Path classes;

  private final PrintWriter output = new PrintWriter(new StringWriter());

  @BeforeAll
  static void compile() {
    String source = ROOT.resolve("examples/tutorial/Census.java").toString();
    String api = ROOT.resolve("hla1516-api/target/classes").toString();
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    OutputStream.nullOutputStream(),
                    "-proc:none",
                    "-cp",
                    api,
                    "-d",
                    classes.toString(),
                    source))
        .isZero();
  }

  /** RTI+ is on the class path only if it is given settings. */
  private static Child launch(LocalFederation federation, String role, String... settings)
      throws IOException {
    String classPath =
        Stream.of(
                PLUS,
                ROOT.resolve("rti-impl/target/tactus-rti.jar"),
                classes,
                ROOT.resolve("examples/target/tactus-examples.jar"))
            .skip(settings.length == 0 ? 1 : 0)
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator));
    Jvm jvm = new Jvm(classPath, Jvm.ofThisClassPath().options()).with(List.of(settings));
    return federation.launch(role, jvm, "Census", role, DAYS, FOM);
  }

  private List<String> count(String... settings) throws IOException, InterruptedException {
    try (LocalFederation federation = LocalFederation.start(Transport.AUTO, output)) {
      launch(federation, "town", settings);
      Child office = launch(federation, "office", settings);
      federation.awaitExit();
      return office.lines();
    }
  }

  @Test
  void itRunsInLockStepWithoutRtiPlus() throws Exception {
    assertThat(count()).contains(RESULT).noneMatch(line -> line.contains("RTI+"));
  }

  @Test
  void itGainsPushRoByClassPathAndSettings() throws Exception {
    List<String> lines = count(PUSH_RO);

    assertThat(lines).contains(RESULT);
    Matcher counters =
        Pattern.compile("pushRO.*reads=1000, requestsSent=(\\d+)").matcher(String.join("", lines));
    assertThat(counters.find()).as("%s", lines).isTrue();
    assertThat(Integer.parseInt(counters.group(1))).isLessThan(DAYS / 2);
  }

  /** A town whose process ends on day 500, with no resign. */
  public static final class DoomedTown extends TimedFederate {
    private DoomedTown(RTIambassador rti) {
      super(rti, new Seat("Census", 0, 2));
    }

    public static void main(String[] args) throws IOException, RTIexception {
      SharedStateOptions options = SharedStateOptions.of(ReadMode.PUSH_RO, "Town.Population");
      new DoomedTown(RtiPlus.wrap(newAmbassador(), options)).run(Path.of(args[0]));
    }

    private void run(Path fom) throws IOException, RTIexception {
      join("town", fom.toUri().toURL());
      enableTime(100);
      ObjectClassHandle towns = rti.getObjectClassHandle("Town");
      AttributeHandleValueMap update = rti.getAttributeHandleValueMapFactory().create(1);
      update.put(rti.getAttributeHandle(towns, "Population"), new byte[Long.BYTES]);
      AttributeHandleSet population = rti.getAttributeHandleSetFactory().create();
      population.addAll(update.keySet());
      rti.publishObjectClassAttributes(towns, population);
      rti.updateAttributeValues(rti.registerObjectInstance(towns), update, NO_TAG);
      synchronize("start");
      stepTo(500);
      // The office has come to day 500 once its bound is a lookahead beyond.
      while (valueOf(rti.queryGALT().time) < 600) {
        rti.evokeCallback(0.01);
      }
      Runtime.getRuntime().halt(0);
    }
  }

  @Test
  void itsReadEndsInAnErrorWhenTheOwnersProcessDies() throws Exception {
    try (LocalFederation federation = LocalFederation.start(Transport.AUTO, output)) {
      federation.launch("town", DoomedTown.class, FOM);
      launch(federation, "office", PUSH_RO);

      assertThatThrownBy(federation::awaitExit)
          .hasMessageContainingAll(
              "office", "Cannot read Population of", "at time 500", "resigned or was lost");
    }
  }

  @Test
  void theJarHoldsNoApiAndNoLibraryUnderItsOwnName() throws IOException {
    try (JarFile jar = new JarFile(PLUS.toFile())) {
      assertThat(jar.stream().map(JarEntry::getName).filter(name -> name.endsWith(".class")))
          .allMatch(name -> name.startsWith("org/tactus/plus/"))
          .anyMatch(name -> name.endsWith("/Kryo.class"));
    }
  }
}
