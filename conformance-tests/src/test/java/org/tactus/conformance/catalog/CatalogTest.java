package org.tactus.conformance.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tactus.conformance.fixture.Basis.REQUIRED;

import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.RTIambassador;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CatalogTest {
  private static String page(String name) throws IOException {
    return Files.readString(Path.of(System.getProperty("tactus.test.root"), "docs", name));
  }

  @Test
  void everyRuleHasACheckAndEveryCitedRuleExists() {
    List<String> rules =
        Stream.of(Group.values()).flatMap(group -> group.rules().stream()).toList();
    assertThat(rules).hasSize(248);
    assertThat(Case.ALL.stream().flatMap(source -> source.rules().stream()).distinct())
        .containsExactlyInAnyOrderElementsOf(rules);
  }

  @Test
  void everyCaseHasAnIdOfItsOwnAndCitesAClause() {
    assertThat(Case.ALL).extracting(Case::id).doesNotHaveDuplicates();
    assertThat(Case.ALL)
        .allSatisfy(
            source ->
                assertThat(source.clause())
                    .startsWith(Clause.containing(source.clause()).number()));
  }

  @Test
  void aClauseSelectsItsSubclausesAndNotItsNeighbours() {
    assertThat(Case.ALL.stream().filter(source -> source.isSelectedBy("8.1")).map(Case::clause))
        .contains("8.1.2")
        .doesNotContain("8.10");
    assertThat(Clause.containing("8.10").title()).isEqualTo("Next message request");
    assertThat(Clause.containing("8.1.4").title()).isEqualTo("Time management");
  }

  @Test
  void everyMethodOfBothAmbassadorsHasOneClauseAndALineInTheServiceTable() throws IOException {
    List<String> names =
        Stream.of(RTIambassador.class, FederateAmbassador.class)
            .flatMap(type -> Stream.of(type.getMethods()))
            .map(Method::getName)
            .distinct()
            .toList();
    assertThat(Clause.ALL.stream().flatMap(clause -> clause.methods().stream()))
        .containsExactlyInAnyOrderElementsOf(names);
    assertThat(page("services.md")).contains(names.stream().map(name -> "`" + name + "`").toList());
  }

  @Test
  void everyRuleWithACheckThatTheStandardDoesNotDemandIsExplained() throws IOException {
    List<String> explained =
        page("interpretations.md")
            .lines()
            .filter(line -> line.startsWith("| "))
            .flatMap(line -> Stream.of(line.split("\\|", -1)[1].strip().split(", ", -1)))
            .toList();
    assertThat(explained)
        .containsAll(
            Case.ALL.stream()
                .filter(source -> source.basis() != REQUIRED)
                .flatMap(source -> source.rules().stream().limit(1))
                .toList());
  }
}
