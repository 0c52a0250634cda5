package org.tactus.examples;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The directions between modules and between packages. */
class ArchitectureTest {
  private static final Path ROOT = Path.of(System.getProperty("tactus.test.root"));
  private static final List<String> MODULES =
      List.of(
          "hla1516-api",
          "portico-compat",
          "fom-xml",
          "rti-impl",
          "rti-plus-middleware",
          "conformance-tests",
          "examples");
  private static final String JDK = "java.. javax.. org.xml.. org.w3c.. org.jspecify..";
  private static final String[] LIBRARIES = {
    "hla..", "org.tactus.fom..", "org.tactus.rti..", "org.tactus.plus.."
  };

  private static JavaClasses all;

  @BeforeAll
  static void read() {
    all =
        new ClassFileImporter()
            .importPaths(MODULES.stream().map(m -> ROOT.resolve(m + "/target/classes")).toList());
  }

  @AfterAll
  static void release() {
    all = null;
  }

  private static String[] packages(String list) {
    return list.split(" +", -1);
  }

  @ParameterizedTest(name = "{0} uses only {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          hla..                      | hla..
          org.portico..              | hla..
          org.tactus.fom..           | jakarta.xml.bind.. org.glassfish.jaxb..
          org.tactus.plus..          | hla.. com.esotericsoftware.. org.objenesis..
          org.tactus.conformance..   | hla.. org.junit.. org.opentest4j.. picocli..
          org.tactus.rti.encoding..  | hla..
          org.tactus.rti.link..      | org.agrona..
          org.tactus.rti.recording.. | hla.. org.tactus.fom..
          """)
  void aPartUsesOnlyTheJdkAnd(String part, String allowed) {
    classes()
        .that()
        .resideInAPackage(part)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(packages(part + " " + JDK + " " + allowed))
        .check(all);
  }

  @ParameterizedTest(name = "only {1} uses {0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          io.aeron..               | org.tactus.rti.host..
          jakarta.xml..            | org.tactus.fom.read..
          org.tactus.rti.cli..     | org.tactus.examples
          org.tactus.plus..        | org.tactus.examples..
          org.tactus.examples..    | org.tactus.examples..
          org.tactus.conformance.. | org.tactus.conformance..
          """)
  void aPartIsUsedOnlyBy(String part, String users) {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages(part + " " + users))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(part)
        .check(all);
  }

  @ParameterizedTest(name = "{0} does not use {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          org.tactus.rti.executive.. | org.tactus.rti.federate.. org.tactus.rti.host..
          org.tactus.rti.federate..  | org.tactus.rti.executive.. org.tactus.rti.host..
          org.tactus.rti.wire..      | org.tactus.rti.executive.. org.tactus.rti.federate..
          org.tactus.rti.host..      | org.tactus.rti.federate..
          org.tactus.examples.*..    | org.tactus.rti.. org.tactus.fom..
          org.tactus.examples.bench  | org.tactus.plus..
          """)
  void aPartDoesNotUse(String part, String forbidden) {
    noClasses()
        .that()
        .resideInAPackage(part)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages(forbidden))
        .check(all);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.tactus.(**)").should().beFreeOfCycles().check(all);
  }

  @Test
  void theExecutivesServicesHaveNoThreadsSocketsClocksOrFiles() {
    noClasses()
        .that()
        .resideInAPackage("org.tactus.rti.executive.*..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.net..", "java.nio.file..", "java.nio.channels..")
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(Thread.class)
        .orShould()
        .callMethod(System.class, "nanoTime")
        .orShould()
        .callMethod(System.class, "currentTimeMillis")
        .check(all);
  }

  @Test
  void aLibraryNeitherPrintsNorExits() {
    noClasses()
        .that(
            resideInAnyPackage(LIBRARIES)
                .and(not(resideInAnyPackage("org.tactus.rti.cli..")))
                .and(not(simpleName("DetachedExecutive"))))
        .should()
        .accessField(System.class, "out")
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(all);
  }

  @Test
  void everyPackageOfOursSaysWhatItOwns() throws IOException {
    for (String module : MODULES) {
      try (Stream<Path> files = Files.walk(ROOT.resolve(module + "/src/main/java"))) {
        assertThat(files.filter(Files::isRegularFile).map(Path::getParent).distinct())
            .allSatisfy(folder -> assertThat(folder.resolve("package-info.java")).exists());
      }
    }
  }
}
