package org.tactus.fom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tactus.fom.Modules.assertRefused;
import static org.tactus.fom.Modules.merge;
import static org.tactus.fom.Modules.module;
import static org.tactus.fom.Modules.objects;
import static org.tactus.fom.Modules.parse;
import static org.tactus.fom.Modules.sample;
import static org.tactus.fom.Modules.text;
import static org.tactus.fom.Modules.tolerated;
import static org.tactus.fom.model.FomException.Kind.INCONSISTENT;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tactus.fom.merge.ModelMerger;
import org.tactus.fom.model.Attribute;
import org.tactus.fom.model.FomModule;
import org.tactus.fom.model.ObjectClass;
import org.tactus.fom.model.ObjectModel;
import org.tactus.fom.model.Switch;
import org.tactus.fom.model.Transportation;
import org.tactus.fom.read.ModuleReader;

class MergingTest {
  private static final String X =
      "<attribute name='X' transportation='HLAreliable' order='Receive'/>";
  private static final String Y = X.replace("'X'", "'Y'");

  private static String type(String name, String content) {
    return "<objectClass name='" + name + "'>" + content + "</objectClass>";
  }

  @Test
  void creationNeedsAModuleBesidesTheMim() {
    assertRefused(INCONSISTENT, () -> merge(), "at least one FOM module");
  }

  @Test
  void addedModulesKeepEveryIdAndLeaveTheBaseAlone() throws Exception {
    ObjectModel base = merge(sample("harbour.xml"));
    ObjectModel more =
        ModelMerger.extend(
            base, List.of(objects("b", type("Anchor", X) + type("Vessel", type("Barge", Y)))));

    for (ObjectClass old : base.objectClasses()) {
      assertThat(more.objectClass(old.id()).name()).isEqualTo(old.name());
      assertThat(more.objectClass(old.id()).attributes())
          .usingRecursiveComparison()
          .isEqualTo(old.attributes());
    }
    assertThat(more.objectClass("Anchor").id()).isEqualTo(base.objectClasses().size() + 1);
    assertThat(more.objectClass("Vessel").children()).hasSize(2);
    assertThat(base.objectClass("Vessel").children()).hasSize(1);
    assertThat(more.fingerprint()).isNotEqualTo(base.fingerprint());
  }

  @Test
  void idsDoNotDependOnTheOrderOfModules() throws Exception {
    FomModule first = objects("a", type("A", X));
    FomModule second = objects("b", type("A", type("C", Y)) + type("B", Y));
    assertThat(merge(first, second).fingerprint()).isEqualTo(merge(second, first).fingerprint());
  }

  @Test
  void scaffoldingNeedsADefinitionButABareLeafDoesNot() throws Exception {
    assertRefused(
        INCONSISTENT,
        () -> merge(objects("b", type("A", type("B", X)))),
        "b:2",
        "HLAobjectRoot.A has only a name");
    assertThat(merge(objects("b", type("A", ""))).objectClass("A").attributes()).hasSize(1);
    String older = "<objectModel><objects>" + type("A", type("B", X)) + "</objects></objectModel>";
    assertThat(merge(parse("b", older)).objectClass("A.B")).isNotNull();
  }

  @Test
  void aRepeatMayListFewerAttributesButNotMore() throws Exception {
    FomModule both = objects("both", type("A", X + Y));
    FomModule one = objects("one", type("A", X));

    assertThat(merge(both, one).objectClass("A").attributes()).hasSize(3);
    assertThat(tolerated(both, one))
        .anyMatch(remark -> remark.contains("lists 1 of the 2 attributes"));
    assertRefused(
        INCONSISTENT, () -> merge(one, both), "both:2", "attribute Y of HLAobjectRoot.A", "one:2");
    assertThat(
            merge(objects("none", type("A", "<sharing>Neither</sharing>")), both)
                .objectClass("A")
                .attributes())
        .hasSize(3);
  }

  @Test
  void oneNameUnderTwoParentsIsTwoClasses() throws Exception {
    ObjectModel model =
        merge(objects("m", type("A", X + type("C", Y)) + type("B", X + type("C", Y))));
    assertThat(model.objectClass("A.C").attribute("Y").id())
        .isNotEqualTo(model.objectClass("B.C").attribute("Y").id());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <objects><objectClass name='A'><attribute name='X' order='%s'/></objectClass></objects> | Receive | TimeStamp | attribute X
      <interactions><interactionClass name='I' transportation='%s'/></interactions> | HLAreliable | HLAbestEffort | HLAinteractionRoot.I
      <interactions><interactionClass name='I' dimensions='%s'/></interactions> | D | E | HLAinteractionRoot.I
      <dimensions><dimension name='D' upperBound='%s'/></dimensions> | 5 | 6 | dimension D
      <dimensions><dimension name='D' value='%s'/></dimensions> | [1..2) | Excluded | dimension D
      <transportations><transportation name='T' reliable='%s'/></transportations> | Yes | No | transportation T
      <updateRates><updateRate name='R' rate='%s'/></updateRates> | 1 | 1.5 | update rate R
      <switches autoProvide='%s'/> | Enabled | Disabled | switch autoProvide
      """)
  void repeatsMustAgreeAndAConflictNamesBothModules(
      String table, String one, String other, String item) throws Exception {
    ObjectModel base = merge(module("first.xml", table.replace("%s", one)));
    FomModule differing = module("second.xml", table.replace("%s", other));

    assertThat(ModelMerger.extend(base, List.of(module("again.xml", table.replace("%s", one)))))
        .isSameAs(base);
    assertRefused(
        INCONSISTENT,
        () -> ModelMerger.extend(base, List.of(differing)),
        "first.xml:2",
        "second.xml:2",
        item);
  }

  @Test
  void datatypesAndSharingNeverConflict() throws Exception {
    FomModule other =
        parse(
            "other",
            text("harbour.xml")
                .replace("PublishSubscribe", "Neither")
                .replace(">Fix</dataType>", ">Guess</dataType>")
                .replace("HLAfloat64BE", "HLAfloat32LE"));

    assertThat(
            merge(sample("harbour.xml"), other)
                .objectClass("Vessel")
                .attribute("Position")
                .dataType())
        .isEqualTo("Fix");
    assertThat(tolerated(sample("harbour.xml"), other))
        .anyMatch(remark -> remark.contains("defined again"))
        .anyMatch(remark -> remark.endsWith("not defined: Guess"));
  }

  @Test
  void theDesignatorListOmitsModulesThatAddNothing() throws Exception {
    ObjectModel model =
        merge(
            objects("a", type("A", X)),
            objects("again", type("A", X)),
            module("switches", "<switches autoProvide='Enabled'/>"),
            module("rates", "<updateRates><updateRate name='Slow' rate='0.5'/></updateRates>"));

    assertThat(model.moduleDesignators()).containsExactly("a", "rates");
    assertThat(model.updateRate("Slow")).isEqualTo(0.5);
    assertThat(model.switches().isOn(Switch.AUTO_PROVIDE)).isTrue();
  }

  @Test
  void aStatedSwitchOutranksWhatAFedFileImplies() throws Exception {
    FomModule off = module("off", "<switches conveyRegionDesignatorSets='Disabled'/>");
    ObjectModel model = ModelMerger.extend(merge(sample("harbour.fed")), List.of(off));
    assertThat(model.switches().isOn(Switch.CONVEY_REGION_DESIGNATOR_SETS)).isFalse();
  }

  @Test
  void anUndefinedTransportationFallsBackAndADefinedOneKeepsItsReliability() throws Exception {
    FomModule module =
        module(
            "m",
            """
        <interactions>
          <interactionClass name='A' transportation='Pigeon'/><interactionClass name='B' transportation='Radio'/>
        </interactions>
        <transportations><transportation name='Radio' reliable='No'/></transportations>""");
    ObjectModel model = merge(module);

    assertThat(model.interactionClass("A").transportation())
        .isEqualTo(new Transportation(1, "HLAreliable", true));
    assertThat(model.interactionClass("B").transportation())
        .isEqualTo(new Transportation(3, "Radio", false));
    assertThat(ModelMerger.extend(model, List.of(module))).isSameAs(model);
  }

  @Test
  void theMimMayBePassedAsAModule() throws Exception {
    FomModule mim = parse("mim.xml", ModuleReader.standardMim().text());
    ObjectModel model = merge(mim, sample("harbour.xml"));

    assertThat(model.fingerprint()).isEqualTo(merge(sample("harbour.xml")).fingerprint());
    assertThat(model.moduleDesignators()).containsExactly("harbour.xml");
    assertThat(model.mimDesignator()).isEqualTo("HLAstandardMIM");
  }

  @Test
  void aReplacementMimExtendsTheStandardMom() throws Exception {
    FomModule mim = objects("own-mim.xml", type("HLAmanager", type("HLAfederate", X)));
    ObjectModel model = ModelMerger.create(mim, List.of(sample("harbour.xml")));

    assertThat(model.mimDesignator()).isEqualTo("own-mim.xml");
    assertThat(model.objectClass("HLAmanager.HLAfederate").attributes())
        .extracting(Attribute::name)
        .contains("HLAGALT")
        .endsWith("X");
    assertThat(model.interactionClass("HLAmanager.HLAfederate.HLAadjust.HLAsetTiming")).isNotNull();
  }

  @Test
  void theRootGainsAttributesAtCreationOnly() throws Exception {
    FomModule tagged = objects("tagged", X);
    ObjectModel model = merge(sample("harbour.xml"), tagged);

    assertThat(model.objectClass("Vessel").attribute("X").index()).isEqualTo(1);
    assertThat(ModelMerger.extend(model, List.of(tagged))).isSameAs(model);
    assertRefused(
        INCONSISTENT,
        () -> ModelMerger.extend(merge(sample("harbour.xml")), List.of(tagged)),
        "is created");
  }

  @Test
  void onlyAFormatWithoutAMimSetsTheOrderOfDeletion() throws Exception {
    FomModule fed =
        parse(
            "m",
            "(FED (objects (class ObjectRoot (attribute privilegeToDelete reliable receive))))");
    FomModule xml = objects("m", X.replace("'X'", "'HLAprivilegeToDeleteObject'"));

    assertThat(merge(fed).attribute(1).timestampOrder()).isFalse();
    assertThat(merge(xml).attribute(1).timestampOrder()).isTrue();
  }

  @Test
  void anAttributeThatIsAlsoInheritedStaysOneAttribute() throws Exception {
    FomModule module = objects("m", type("A", X + type("B", X)));
    ObjectModel model = merge(module);

    assertThat(model.objectClass("A.B").attributes())
        .isEqualTo(model.objectClass("A").attributes());
    assertThat(ModelMerger.extend(model, List.of(module))).isSameAs(model);
  }
}
