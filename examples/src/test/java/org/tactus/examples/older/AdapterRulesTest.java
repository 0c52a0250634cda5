package org.tactus.examples.older;

import com.tngtech.archunit.core.domain.JavaClass.Predicates;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import org.junit.jupiter.api.Test;
import org.tactus.rti.clock.TimeFactorySource;
import org.tactus.rti.federate.save.Luggage;
import org.tactus.rti.settings.Settings;

/** The adapters translate, and can reach nothing that routes, keeps time or assigns ownership. */
class AdapterRulesTest {
  private static final String[] ADAPTERS = {
    "org.tactus.rti.adapter..", "org.tactus.rti.hla13..", "org.tactus.rti.hla2000.."
  };

  @Test
  void theAdaptersReachTheRtiOnlyThroughTheStandardApi() {
    JavaClasses adapters =
        new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(ADAPTERS);

    ArchRuleDefinition.classes()
        .should()
        .onlyDependOnClassesThat(
            Predicates.resideInAnyPackage(ADAPTERS)
                .or(
                    Predicates.resideInAnyPackage(
                        "",
                        "java..",
                        "hla..",
                        "org.jspecify..",
                        "org.tactus.rti.handle",
                        "org.tactus.rti.encoding",
                        "org.tactus.rti.logicaltime"))
                .or(
                    Predicates.belongToAnyOf(
                        Settings.class, Luggage.class, TimeFactorySource.class)))
        .check(adapters);
  }
}
