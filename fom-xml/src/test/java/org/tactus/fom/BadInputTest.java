package org.tactus.fom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tactus.fom.Modules.assertRefused;
import static org.tactus.fom.Modules.merge;
import static org.tactus.fom.Modules.module;
import static org.tactus.fom.Modules.objects;
import static org.tactus.fom.Modules.parse;
import static org.tactus.fom.Modules.text;
import static org.tactus.fom.model.FomException.Kind.CANNOT_OPEN;
import static org.tactus.fom.model.FomException.Kind.INCONSISTENT;
import static org.tactus.fom.model.FomException.Kind.UNREADABLE;

import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tactus.fom.model.FomModule;
import org.tactus.fom.omt.Limits;
import org.tactus.fom.read.ModuleReader;

class BadInputTest {
  @Test
  void whatCannotBeOpenedIsNamed(@TempDir Path folder) {
    assertRefused(
        CANNOT_OPEN,
        () -> ModuleReader.read(folder.resolve("gone.xml").toUri().toURL()),
        "gone.xml");
    assertRefused(
        CANNOT_OPEN,
        () -> ModuleReader.read(folder.resolve("gone.xml")),
        "gone.xml",
        "no such file");
    assertRefused(CANNOT_OPEN, () -> ModuleReader.read(folder.toUri().toURL()), "directory");
    assertRefused(CANNOT_OPEN, () -> ModuleReader.read((URL) null), "class path");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <objects></interactions>                                              | end-tag
      <objects><objectClass/></objects>                                     | object class has no name
      <objects><attribute name='a'/></objects>                              | belongs in objectClass
      <objects><ObjectClass name='A'/></objects>                            | write <objectClass>
      <interactions><interactionClass name='I' order='Soon'/></interactions> | "Soon" is unknown
      <interactions><interactionClass name='a&#10;b'/></interactions>       | control character
      <dimensions><dimension name='D' upperBound='1,000'/></dimensions>     | "1,000"
      <dimensions><dimension name='D' value='[5..2)'/></dimensions>         | "[5..2)"
      <updateRates><updateRate name='R' rate='2,5'/></updateRates>          | "2,5"
      <updateRates><updateRate name='R' rate='-1'/></updateRates>           | "-1"
      <switches autoProvide='maybe'/>                                       | autoProvide is "maybe"
      <switches automaticResignAction='Flee'/>                              | NoAction
      """)
  void brokenXmlGivesFileLineAndCause(String tables, String cause) {
    assertRefused(UNREADABLE, () -> module("bad.xml", tables), "bad.xml:2: ", cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      (attribute Route reliable receive) | (attribute Route reliable receive Sky) | 13 | "Sky" is not defined
      (attribute Route reliable receive) | (attribute Route fast receive)         | 13 | "fast" is unknown
      (attribute Route reliable receive) | (attribute "Route reliable receive)    | 13 | not closed
      (attribute Route reliable receive) | (atribute Route reliable receive)      | 13 | or attribute
      (attribute Route reliable receive) | (parameter Route)                      | 13 | cannot stand in
      (class Vessel                      | (klass Vessel                          | 10 | "klass" is unknown
      (class Vessel                      | (class Big Vessel                      | 10 | surplus word
      (parameter Cargo)                  | (parameter Cargo                       | 2  | ends before
      (parameter Cargo)                  | (parameter Cargo))                     | 17 | surplus ')'
      """)
  void aBrokenFedFileGivesFileLineAndCause(String good, String bad, int line, String cause)
      throws Exception {
    String text = text("harbour.fed").replace(good, bad).replace("\n", "\r\n");
    assertRefused(UNREADABLE, () -> parse("bad.fed", text), "bad.fed:" + line + ": ", cause);
  }

  @Test
  void otherKindsOfFileAreRecognized() {
    assertRefused(UNREADABLE, () -> parse("m", " \n"), "empty");
    assertRefused(UNREADABLE, () -> parse("m", "name,order"), "neither XML");
    assertRefused(UNREADABLE, () -> parse("m", "PK\3\4...."), "compressed");
    assertRefused(UNREADABLE, () -> parse("m", "<!DOCTYPE html>\n<html/>"), "m:2", "\"html\"");
    assertRefused(UNREADABLE, () -> parse("m", "(DIF (objects))"), "starts with (FED");
  }

  @Test
  void aDtdIsNeverLoaded(@TempDir Path folder) throws Exception {
    Path dtd =
        Files.writeString(
            folder.resolve("a.dtd"), "<!ATTLIST interactionClass order CDATA 'TimeStamp'>");
    String body =
        "<objectModel><interactions><interactionClass name='I'/></interactions></objectModel>";
    for (String doctype :
        List.of(
            "SYSTEM '" + dtd.toUri() + "'",
            "[<!-- it's ]> --><!ENTITY % p SYSTEM '" + dtd.toUri() + "'> %p;]")) {
      FomModule module = parse("m", "<!DOCTYPE objectModel " + doctype + ">" + body);
      assertThat(merge(module).interactionClass("I").timestampOrder()).isFalse();
    }
  }

  @Test
  void anEntityIsNeverResolved(@TempDir Path folder) throws Exception {
    Path name = Files.writeString(folder.resolve("name.txt"), "Fetched");
    for (String entity : List.of("SYSTEM '" + name.toUri() + "'", "'Inline'")) {
      String text =
          "<!DOCTYPE objectModel [\n<!ENTITY e "
              + entity
              + ">]>\n"
              + "<objectModel><objects><objectClass><name>&e;</name></objectClass></objects></objectModel>";
      assertRefused(UNREADABLE, () -> parse("m", text), "m:3", "never resolved");
    }
  }

  @Test
  void sizeAndDepthAreLimited() {
    assertRefused(
        UNREADABLE, () -> ModuleReader.read("m", new byte[Limits.FILE_BYTES + 1]), "16 MiB");
    assertRefused(UNREADABLE, () -> module("m", "<a>".repeat(100_000)), "deeper", "128");
    assertRefused(
        UNREADABLE, () -> module("m", "<notes>" + "<a>".repeat(100_000)), "deeper", "128");
    assertRefused(UNREADABLE, () -> parse("m", "(a".repeat(100_000)), "deeper", "128");
    assertRefused(UNREADABLE, () -> module("m", "<a/>".repeat(Limits.ITEMS)), "500000");
    assertRefused(UNREADABLE, () -> parse("m", "(FED " + "a ".repeat(Limits.ITEMS)), "500000");
    assertRefused(
        UNREADABLE, () -> objects("m", "<objectClass name='" + "n".repeat(257) + "'/>"), "256");
    String deep = ("(class " + "n".repeat(200)).repeat(6) + ")".repeat(6);
    assertRefused(UNREADABLE, () -> parse("m", "(FED (objects " + deep + "))"), "1024");
  }

  @Test
  void inheritanceCannotMultiplyAFileWithoutBound() throws Exception {
    StringBuilder text = new StringBuilder("(FED (objects (class Wide");
    for (int i = 0; i < 1001; i++) {
      text.append("(attribute a").append(i).append(")(class C").append(i).append(')');
    }
    FomModule module = parse("m", text + ")))");
    assertRefused(INCONSISTENT, () -> merge(module), "1000000 attributes");
  }
}
