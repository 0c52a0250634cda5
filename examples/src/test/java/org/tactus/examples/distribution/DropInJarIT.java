package org.tactus.examples.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DropInJarIT {
  private static final String SERVICES = "META-INF/services/";

  private static JarFile jar;
  private static List<String> files;

  @BeforeAll
  static void open() throws IOException {
    jar = new JarFile(Shell.CHECKOUT.resolve("rti-impl/target/tactus-rti.jar").toFile());
    files = jar.stream().filter(entry -> !entry.isDirectory()).map(JarEntry::getName).toList();
  }

  @AfterAll
  static void close() throws IOException {
    jar.close();
  }

  @Test
  void nothingInItCanClashWithAFederatesOwnLibraries() {
    String ours =
        "(hla|org/tactus)/.*|META-INF/(MANIFEST|LICENSE|NOTICE).*|"
            + SERVICES
            + "(hla|org.tactus)\\..*";

    assertThat(files).filteredOn(name -> !name.matches(ours)).isEmpty();
  }

  @Test
  void everyServiceThatItNamesIsInIt() throws IOException {
    assertThat(files)
        .contains(
            SERVICES + "hla.rti1516e.RtiFactory", SERVICES + "hla.rti1516e.LogicalTimeFactory");
    for (String service : files.stream().filter(name -> name.startsWith(SERVICES)).toList()) {
      assertThat(text(service).lines().filter(line -> !line.isBlank() && !line.startsWith("#")))
          .allSatisfy(type -> assertThat(files).contains(type.replace('.', '/') + ".class"));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "io/aeron, Aeron",
    "org/agrona, Agrona",
    "org/apache/commons/lang3, Commons Lang",
    "picocli, picocli",
    "jakarta/xml/bind, Jakarta XML Binding",
    "org/glassfish/jaxb, JAXB"
  })
  void itsNoticeNamesWhatItBundles(String folder, String library) throws IOException {
    assertThat(files).anyMatch(name -> name.startsWith("org/tactus/shaded/" + folder));
    assertThat(text("META-INF/NOTICE")).contains(library);
  }

  private static String text(String name) throws IOException {
    try (InputStream in = jar.getInputStream(jar.getEntry(name))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
