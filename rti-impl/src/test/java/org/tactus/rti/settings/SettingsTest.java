package org.tactus.rti.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516e.exceptions.InvalidLocalSettingsDesignator;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
  @TempDir Path folder;

  private Settings resolve(String designator) throws InvalidLocalSettingsDesignator {
    return Settings.resolve(designator, Map.of(), Map.of(), folder.resolve("tactus.properties"));
  }

  @Test
  void withNothingSetTheExecutiveIsTheLocalOne() throws Exception {
    Settings settings = resolve("");
    assertThat(settings.host()).isNull();
    assertThat(settings.port()).isEqualTo(8989);
    assertThat(settings.transport()).isEqualTo(Transport.AUTO);
    assertThat(settings.embedded()).isFalse();
    assertThat(settings.hasTimeout()).isFalse();
    assertThat(settings.timeType()).isNull();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sim.example:7000",
        "address=sim.example:7000",
        "crcAddress=sim.example:7000",
        "crcHost=sim.example\ncrcPort=7000",
        "crcHost = sim.example\r\ncrcPort = 7000\r\n",
        "CRCHOST=sim.example;crcport=7000;",
        "port=7000, sim.example",
        "rti://sim.example:7000/",
        "LRC.adapter=eth0\ncrcAddress=sim.example:7000"
      })
  void anAddressMayBeTypedAsForOtherRtis(String designator) throws Exception {
    Settings settings = resolve(designator);
    assertThat(settings.host()).isEqualTo("sim.example");
    assertThat(settings.port()).isEqualTo(7000);
  }

  @ParameterizedTest
  @CsvSource({"[::1]:7000,7000", "[::1],8989", "::1,8989", "address=[::1]:7,7"})
  void anIpv6AddressNeedsBracketsOnlyBeforeAPort(String designator, int port) throws Exception {
    assertThat(resolve(designator).host()).isEqualTo("::1");
    assertThat(resolve(designator).port()).isEqualTo(port);
  }

  @Test
  void theDesignatorBeatsPropertiesWhichBeatVariablesWhichBeatTheFile() throws Exception {
    Path file = folder.resolve("tactus.properties");
    Files.writeString(file, "port=1\ntoken=file\ntimeout=1\ntactus.timeType=HLAinteger64Time");
    Settings settings =
        Settings.resolve(
            "port=4;embedded",
            Map.of("tactus.port", "3", "tactus.token", "property", "tactus.seeds", "9"),
            Map.of("TACTUS_PORT", "2", "TACTUS_TOKEN", "variable", "TACTUS_TIMEOUT", "2.5s"),
            file);
    assertThat(settings.port()).isEqualTo(4);
    assertThat(settings.embedded()).isTrue();
    assertThat(settings.token()).isEqualTo("property");
    assertThat(settings.timeout()).isEqualTo(Duration.ofMillis(2500));
    assertThat(settings.timeType()).isEqualTo("HLAinteger64Time");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "ISO-8859-1,false"
  })
  void aFileMayBeSavedInAnyUsualWay(String charset, boolean byteOrderMark) throws Exception {
    Path file = folder.resolve("site.properties");
    String text = "crcAddress = sim\\:7000 \r\n\r\n# A comment\r\nToken: grün,a=b;\\c\r\n";
    Files.writeString(file, (byteOrderMark ? "\ufeff" : "") + text, Charset.forName(charset));
    Settings settings = resolve(file.toString());
    assertThat(settings.host()).isEqualTo("sim");
    assertThat(settings.port()).isEqualTo(7000);
    assertThat(settings.token()).isEqualTo("grün,a=b;\\c");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          port=70000         | '70000' in the local settings designator, but must be a number from 1
          sim:http           | The port is 'http'
          transport=tcp      | auto, udp, ipc or memory
          embedded=maybe     | true or false
          timeout=-1         | at least half a second
          two words          | host, host:port
          missing.properties | Cannot read the settings file missing.properties
          """)
  void aBadValueIsNamedWithItsCure(String designator, String message) {
    assertThatThrownBy(() -> resolve(designator))
        .isInstanceOf(InvalidLocalSettingsDesignator.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "token = \"grün\"",
        "token='grün'",
        "token\u00a0=\u00a0grün\u00a0",
        "token=gru\u0308n",
        "token=gr\\u00FCn"
      })
  void aValueMayBeQuotedPastedOrEscaped(String line) throws Exception {
    Files.writeString(folder.resolve("tactus.properties"), line);
    assertThat(resolve("").token()).isEqualTo("grün");
  }

  @ParameterizedTest
  @ValueSource(strings = {"C:\\users\\sim", "\"a\" and \"b\"", "$1'"})
  void otherBackslashesAndQuotesStay(String value) throws Exception {
    Files.writeString(folder.resolve("tactus.properties"), "token=" + value);
    assertThat(resolve("").token()).isEqualTo(value);
  }

  @Test
  void aBadValueInAFileIsNamedWithItsLine() throws Exception {
    Files.writeString(folder.resolve("tactus.properties"), "# Ours\n\nmtu=9");
    assertThatThrownBy(() -> resolve("")).hasMessageContaining("tactus.properties, line 3");
  }

  @Test
  void aHugeFileIsRefused() throws Exception {
    Files.write(folder.resolve("tactus.properties"), new byte[2 << 20]);
    assertThatThrownBy(() -> resolve("")).hasMessageContaining("limit of 1 MB");
  }
}
