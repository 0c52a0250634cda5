package org.tactus.fom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tactus.fom.Modules.NAMESPACE;
import static org.tactus.fom.Modules.merge;
import static org.tactus.fom.Modules.module;
import static org.tactus.fom.Modules.parse;
import static org.tactus.fom.Modules.resource;
import static org.tactus.fom.Modules.sample;
import static org.tactus.fom.Modules.text;

import java.net.URI;
import java.net.URL;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactus.fom.model.Attribute;
import org.tactus.fom.model.Dimension;
import org.tactus.fom.model.FomModule;
import org.tactus.fom.model.ObjectClass;
import org.tactus.fom.model.ObjectModel;
import org.tactus.fom.model.Switch;
import org.tactus.fom.model.Transportation;
import org.tactus.fom.read.ModuleReader;

class ReadingTest {
  private static String harbour() throws Exception {
    return merge(sample("harbour.xml")).fingerprint();
  }

  @ParameterizedTest
  @ValueSource(strings = {"harbour.xml", "harbour-2000.xml", "harbour.fed"})
  void everyFormatGivesTheSameModel(String name) throws Exception {
    ObjectModel model = merge(sample(name));

    ObjectClass ferry = model.objectClass("Vessel.Fähre");
    assertThat(ferry.name()).isEqualTo("HLAobjectRoot.Vessel.Fähre");
    assertThat(ferry.parent().children()).containsExactly(ferry);
    assertThat(ferry.attributes())
        .extracting(Attribute::name)
        .containsExactly("HLAprivilegeToDeleteObject", "Position", "Route");
    assertThat(ferry.attributes()).extracting(Attribute::index).containsExactly(0, 1, 2);
    Attribute position = ferry.attribute("Position");
    assertThat(position)
        .isSameAs(ferry.parent().attribute("Position"))
        .isSameAs(model.attribute(position.id()));
    assertThat(position.timestampOrder()).isTrue();
    assertThat(position.transportation()).isEqualTo(new Transportation(2, "HLAbestEffort", false));
    assertThat(position.dimensions())
        .extracting(Dimension::name)
        .containsExactly("Sea.North", "Sea.East");
    assertThat(model.dimension("Sea.East").upperBound()).isEqualTo(Long.MAX_VALUE);
    assertThat(model.dimension("Sea.East").hasDefaultRange()).isFalse();
    assertThat(model.interactionClass("Hail").parameter("Cargo").index()).isZero();
    assertThat(model.objectClass("HLAmanager.HLAfederate").attribute("HLAGALT")).isNotNull();
    assertThat(model.switches().isOn(Switch.CONVEY_REGION_DESIGNATOR_SETS)).isTrue();
    assertThat(model.switches().isOn(Switch.AUTO_PROVIDE)).isFalse();
    assertThat(model.fingerprint()).isEqualTo(harbour());
  }

  @Test
  void classNamesAreCaseSensitiveWholePathsWithAnOptionalRoot() throws Exception {
    ObjectModel model = merge(sample("harbour.xml"));

    assertThat(model.objectClass("HLAobjectRoot.Vessel"))
        .isNotNull()
        .isSameAs(model.objectClass("Vessel"));
    assertThat(model.objectClass("HLAobjectRoot").id()).isEqualTo(1);
    assertThat(model.objectClass("Fähre")).isNull();
    assertThat(model.objectClass("vessel")).isNull();
    assertThat(model.objectClass(0)).isNull();
    assertThat(model.objectClass(model.objectClasses().size() + 1)).isNull();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "UTF-32BE,true",
    "windows-1252,false"
  })
  void theEncodingIsTakenFromTheBytes(String charset, boolean mark) throws Exception {
    for (String name : List.of("harbour.xml", "harbour.fed")) {
      byte[] bytes =
          ((mark ? Character.toString(0xFEFF) : "") + text(name))
              .getBytes(Charset.forName(charset));
      assertThat(merge(ModuleReader.read(name, bytes)).fingerprint()).isEqualTo(harbour());
    }
  }

  @Test
  void aDeclaredLegacyEncodingIsHonoured() throws Exception {
    String text = text("harbour.xml").replace("UTF-8", "KOI8-R").replace("Fähre", "Паром");
    FomModule module = ModuleReader.read("m", text.getBytes(Charset.forName("KOI8-R")));
    assertThat(merge(module).objectClass("Vessel.Паром")).isNotNull();
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r\n", "\r", " \t\n\n"})
  void lineEndsAndBlankLinesChangeNothing(String end) throws Exception {
    for (String name : List.of("harbour.xml", "harbour-2000.xml", "harbour.fed")) {
      String text = end + text(name).replace("\n", end) + (char) 0x1A;
      assertThat(merge(parse(name, text)).fingerprint()).isEqualTo(harbour());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "http://www.sisostds.org/schemas/IEEE1516-2010", "urn:any"})
  void anyNamespaceWillDo(String namespace) throws Exception {
    assertThat(merge(parse("m", text("harbour.xml").replace(NAMESPACE, namespace))).fingerprint())
        .isEqualTo(harbour());
  }

  @Test
  void aPrefixIsReadAndForeignElementsAreSkipped() throws Exception {
    String text =
        text("harbour.xml")
            .replaceAll("<(/?)(\\w)", "<$1h:$2")
            .replace("xmlns=", "xmlns:h=")
            .replace("</h:sharing>", "</h:sharing><x:name xmlns:x='urn:x'><attribute/></x:name>");
    assertThat(merge(parse("m", text)).fingerprint()).isEqualTo(harbour());
  }

  @Test
  void fedFilesMayUseAnyCaseQuotesExtensionsAndTheWordsOf1516() throws Exception {
    String text =
        text("harbour.fed")
            .replace("(class", "(CLASS")
            .replace("(FED\n", "(Fed (Federate \"a\" \"Public\")\n")
            .replace("v1.3", "v1_3")
            .replace("best_effort", "HLAbestEffort")
            .replace("timestamp", "TimeStamp")
            .replace("space Sea", "Space \"Sea\"")
            .replace("ObjectRoot", "objectRoot");
    FomModule module = parse("m.fed", text);

    assertThat(merge(module).fingerprint()).isEqualTo(harbour());
    assertThat(module.tolerated())
        .containsExactly("m.fed:2: clause \"federate\" is not of HLA 1.3, and is skipped");
  }

  @Test
  void missingRootsTransportationAndOrderHaveDefaults() throws Exception {
    FomModule module =
        module(
            "m",
            "<objects><objectClass><name> Buoy </name><attribute name='Lit'/></objectClass></objects>");
    Attribute lit = merge(module).objectClass("Buoy").attribute("Lit");

    assertThat(lit.transportation().name()).isEqualTo("HLAreliable");
    assertThat(lit.timestampOrder()).isFalse();
    assertThat(module.tolerated()).hasSize(3).allMatch(remark -> remark.startsWith("m:2: "));
  }

  @ParameterizedTest
  @CsvSource({"[2..5),2,5", "[2 .. 5],2,6", "[3),3,4", "7,7,8", "[0..99),0,10", "excluded,0,0"})
  void aDefaultRangeIsHalfOpen(String value, long lower, long upper) throws Exception {
    ObjectModel model =
        merge(
            module(
                "m",
                "<dimensions><dimension name='D' upperBound='10' value='"
                    + value
                    + "'/></dimensions>"));
    assertThat(model.dimension("D")).isEqualTo(new Dimension(3, "D", 10, lower, upper));
  }

  @ParameterizedTest
  @CsvSource({
    "UnconditionallyDivestAttributes,UNCONDITIONALLY_DIVEST_ATTRIBUTES",
    "DeleteObjectsThenDivest,DELETE_OBJECTS_THEN_DIVEST",
    "'',NO_ACTION"
  })
  void theResignActionHasTheNameOfTheApisConstant(String stated, String constant) throws Exception {
    FomModule module =
        module("m", "<switches><automaticResignAction resignAction='" + stated + "'/></switches>");
    assertThat(merge(module).switches().automaticResignAction()).isEqualTo(constant);
  }

  @Test
  void aModuleIsReadFromAJarAndFromAPathWithSpaces(@TempDir Path folder) throws Exception {
    Path jar = folder.resolve("my models+.jar");
    try (var out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry("a"));
      out.write(resource("harbour.fed"));
    }
    URL entry = URI.create("jar:" + jar.toUri() + "!/a").toURL();
    URL file = Files.write(folder.resolve("100% a+b.xml"), resource("harbour.xml")).toUri().toURL();

    assertThat(merge(ModuleReader.read(entry)).moduleDesignators())
        .containsExactly(entry.toString());
    assertThat(ModuleReader.read(file).text()).isEqualTo(text("harbour.xml"));
  }
}
