package dev.telar;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {

    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.telar");

    @Test
    void timefoldStaysInSolverPackages() {
        noClasses()
                .that()
                .resideOutsideOfPackages("dev.telar..solver..", "dev.telar.benchmark..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("ai.timefold..")
                .check(CODE);
    }

    @Test
    void modelsAndSearchesDoNoInputOrOutput() {
        noClasses()
                .that()
                .resideInAnyPackage("dev.telar..model..", "dev.telar..search..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.io..", "java.nio.file..", "java.net..", "com.fasterxml..", "de.siegmar..")
                .check(CODE);
    }

    /** Since a model cannot see a search, the checker cannot share its timing code. */
    @Test
    void dataTakesOneWayThroughTheLayers() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("model")
                .definedBy("dev.telar..model..")
                .layer("search")
                .definedBy("dev.telar..search..")
                .layer("solver")
                .definedBy("dev.telar..solver..")
                .layer("io")
                .definedBy("dev.telar.*.io..")
                .layer("files")
                .definedBy("dev.telar.table..", "dev.telar.report..", "dev.telar.program..", "dev.telar.sheet..")
                .layer("doors")
                .definedBy("dev.telar", "dev.telar.cli..", "dev.telar.type..")
                .whereLayer("model")
                .mayNotAccessAnyLayer()
                .whereLayer("search")
                .mayOnlyAccessLayers("model")
                .whereLayer("files")
                .mayOnlyAccessLayers("model")
                .whereLayer("io")
                .mayOnlyAccessLayers("model", "files")
                .whereLayer("solver")
                .mayOnlyAccessLayers("model", "search", "files")
                .check(CODE);
    }

    @Test
    void onlyTheDoorsKnowAProblemType() {
        for (String type : Telar.types()) {
            classes()
                    .that()
                    .resideInAPackage("dev.telar." + type + "..")
                    .should()
                    .onlyHaveDependentClassesThat()
                    .resideInAnyPackage(
                            "dev.telar." + type + "..", "dev.telar", "dev.telar.cli..", "dev.telar.benchmark..")
                    .check(CODE);
        }
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("dev.telar.(**)").should().beFreeOfCycles().check(CODE);
    }
}
