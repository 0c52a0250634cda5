package org.tactus.plus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RTIinternalError;
import java.io.IOException;
import java.io.StringReader;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mockito.Mockito;
import org.tactus.plus.fixture.Federation;
import org.tactus.plus.rollback.Rollback;
import org.tactus.plus.rollback.RollbackOptions;
import org.tactus.plus.sharedstate.ReadMode;
import org.tactus.plus.sharedstate.SharedStateOptions;

class SettingsTest {
  private static Settings settings(String text) throws IOException {
    Properties properties = new Properties();
    properties.load(new StringReader(text.replace(';', '\n')));
    return new Settings(properties);
  }

  @Test
  void everySettingReachesItsOption() throws IOException {
    Settings settings =
        settings(
            "tactus.plus.shared=Stock.Level, Buoy.Depth,;tactus.plus.mode=PUSHro ;tactus.plus.forwardWrites=False;"
                + "tactus.plus.ownerTimeout=250ms;tactus.plus.writesPerRead=7;tactus.plus.priorityOrder=true;tactus.plus.pace=2;tactus.port=1");
    assertThat(settings.sharedState())
        .isEqualTo(
            new SharedStateOptions(
                List.of("Stock.Level", "Buoy.Depth"),
                ReadMode.PUSH_RO,
                false,
                Duration.ofMillis(250),
                7,
                null));
    assertThat(settings.ordersByPriority()).isTrue();
    assertThat(settings.pacer()).isNotNull();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "tactus.plus.mode=push | tactus.plus.mode is 'push', but must be one of [pullTSO, pullRO, pushRO, adaptive]",
        "tactus.plus.shared=Level | Class.Attribute",
        "tactus.plus.sharde=Stock.Level | the nearest is tactus.plus.shared",
        "tactus.plus.endtmie=5 | the nearest is tactus.plus.endTime",
        "tactus.plus.pace=0 | tactus.plus.pace is '0'",
        "tactus.plus.pace=NaN | tactus.plus.pace is 'NaN'",
        "tactus.plus.ownerTimeout=0s | tactus.plus.ownerTimeout is '0s'",
        "tactus.plus.writesPerRead=many | tactus.plus.writesPerRead is 'many'",
        "tactus.plus.shared=A.B;tactus.plus.lookahead=-1 | tactus.plus.lookahead is '-1'",
        "tactus.plus.shared=A.B;tactus.plus.lookahead=0,5 | such as 10 or 0.5",
        "tactus.plus.lookahead=5 | name its attributes in tactus.plus.shared",
        "tactus.plus.rollback=yes | true or false",
        "tactus.plus.rollback=true;tactus.plus.shared=Stock.Level | cannot also share state",
      })
  void aWrongSettingIsRefusedByName(String text, String message) {
    assertThatThrownBy(() -> RtiPlus.wrap(Federation.newAmbassador(), settings(text).properties()))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(message);
  }

  @Test
  void sharedStateAndRollbackRefuseToWrapEachOther() throws RTIexception {
    RTIambassador rollingBack =
        Rollback.wrap(Federation.newAmbassador(), RollbackOptions.from(new Properties()));
    assertThatThrownBy(() -> RtiPlus.wrap(rollingBack, Federation.options(ReadMode.PULL_RO)))
        .hasMessageContaining("cannot also share state");
    RTIambassador sharing =
        RtiPlus.wrap(Federation.newAmbassador(), Federation.options(ReadMode.PULL_RO));
    assertThatThrownBy(() -> Rollback.wrap(sharing, RollbackOptions.from(new Properties())))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "ISO-8859-1, false"
  })
  void theFileMayBeSavedInAnyUsualWay(String charset, boolean mark, @TempDir Path folder)
      throws IOException {
    String text =
        (mark ? "\ufeff" : "")
            + "tactus.plus.shared = K\u00fchlhaus.Level\r\n\r\n# note\r\nsaves=C:\\users\\me\r\nPlus.Mode: pullRO\r\n";
    Path file =
        Files.write(folder.resolve("tactus.properties"), text.getBytes(Charset.forName(charset)));
    assertThat(new Settings(SettingSources.of(Map.of(), Map.of(), file)).sharedState())
        .isEqualTo(SharedStateOptions.of(ReadMode.PULL_RO, "K\u00fchlhaus.Level"));
  }

  @Test
  void propertiesBeatVariablesAndVariablesBeatTheFile(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("tactus.properties"),
            "plus.mode=pullRO\nplus.writesPerRead=1\nplus.shared=A.B");
    Properties merged =
        SettingSources.of(
            Map.of("tactus.plus.mode", "pushRO"),
            Map.of("TACTUS_PLUS_MODE", "pullTSO", "TACTUS_PLUS_WRITES_PER_READ", "2"),
            file);
    assertThat(new Settings(merged).sharedState())
        .isEqualTo(SharedStateOptions.of(ReadMode.PUSH_RO, "A.B").withWritesPerRead(2));
  }

  @Test
  void withNothingToShareEveryServicePassesThroughUnchanged() throws ReflectiveOperationException {
    RTIinternalError error = new RTIinternalError("from beneath");
    List<Method> called = new ArrayList<>();
    RTIambassador beneath =
        Mockito.mock(
            RTIambassador.class,
            call -> {
              called.add(call.getMethod());
              throw error;
            });
    RTIambassador wrapper = RtiPlus.wrap(beneath, new Properties());
    for (Method service : RTIambassador.class.getMethods()) {
      Object[] arguments =
          Stream.of(service.getParameterTypes())
              .map(type -> type.isPrimitive() ? Array.get(Array.newInstance(type, 1), 0) : null)
              .toArray();
      assertThatThrownBy(() -> service.invoke(wrapper, arguments)).cause().isSameAs(error);
    }
    assertThat(called).containsExactly(RTIambassador.class.getMethods());
  }
}
