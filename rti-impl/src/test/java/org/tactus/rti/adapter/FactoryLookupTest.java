package org.tactus.rti.adapter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti.RTIinternalError;
import hla.rti.jlc.RtiFactoryFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.api.parallel.Resources;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactus.rti.hla13.Hla13RtiFactory;
import org.tactus.rti.hla2000.Hla2000RtiFactory;

@ResourceLock(Resources.SYSTEM_PROPERTIES)
class FactoryLookupTest {
  private static final String TACTUS_13 = Hla13RtiFactory.class.getName();

  private final String realHome = System.getProperty("user.home");
  private Path list;

  @BeforeEach
  void moveHome(@TempDir Path home) {
    list = home.resolve("RTI-list.properties");
    System.setProperty("user.home", home.toString());
  }

  @AfterEach
  void comeHome() {
    System.setProperty("user.home", realHome);
  }

  @Test
  void withNoListTactusIsFound() throws Exception {
    assertThat(RtiFactoryFactory.getRtiFactory().RtiName()).isEqualTo("Tactus");
    assertThat(RtiFactoryFactory.getAvailableRtis()).isEqualTo(Map.of("Tactus", TACTUS_13));
    assertThat(RtiFactoryFactory.getRtiFactory(TACTUS_13)).isInstanceOf(Hla13RtiFactory.class);
    assertThat(hla.rti1516.jlc.RtiFactoryFactory.getRtiFactory())
        .isInstanceOf(Hla2000RtiFactory.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aDefaultThatIsNotOnTheClassPathIsNamedWithItsFile(String charset) throws Exception {
    Files.write(
        list,
        "\uFEFFDefault=1 \r\n1.name=Other\r\n1.factory=com.example.Factory\r\n".getBytes(charset));

    assertThatThrownBy(RtiFactoryFactory::getRtiFactory)
        .isInstanceOf(RTIinternalError.class)
        .hasMessageContainingAll("com.example.Factory", list.toString());
    assertThat(RtiFactoryFactory.getAvailableRtis()).containsKeys("Other", "Tactus");
  }

  @Test
  void aDefaultForOneApiDoesNotHideTheOther() throws Exception {
    Files.writeString(list, "Default=2\n2.factory=" + TACTUS_13);

    assertThat(RtiFactoryFactory.getRtiFactory()).isInstanceOf(Hla13RtiFactory.class);
    assertThat(hla.rti1516.jlc.RtiFactoryFactory.getRtiFactory())
        .isInstanceOf(Hla2000RtiFactory.class);
  }

  @Test
  void aDefaultWithNoFactoryIsAnError() throws Exception {
    Files.writeString(list, "Default=3");

    assertThatThrownBy(RtiFactoryFactory::getRtiFactory)
        .isInstanceOf(RTIinternalError.class)
        .hasMessageContaining("no 3.factory");
  }
}
