package dev.telar;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Set;
import java.util.stream.Collectors;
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

    /** A model cannot see a search, so the checker cannot call the code that it checks. */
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
    void theEvaluationCoreKnowsNoMethod() {
        noClasses()
                .that()
                .resideInAPackage("dev.telar.parallel.search.core..")
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAPackage("dev.telar.parallel.search..")
                        .and(JavaClass.Predicates.resideOutsideOfPackage("..core..")))
                .check(CODE);
    }

    /** A method is whatever the solver package calls in the search, outside the core and the prices. */
    @Test
    void everyParallelMethodStatesWhatItSupports() {
        Set<String> onlyThroughOthers = Set.of("Annealing", "Improver", "IteratedGreedy", "Polish");

        assertThat(CODE.stream()
                        .filter(type -> type.getPackageName().matches("dev.telar.parallel.search(?!.core|.pricing).*")
                                && type.isTopLevelClass()
                                && !onlyThroughOthers.contains(type.getSimpleName()))
                        .filter(type -> type.getAccessesToSelf().stream()
                                .anyMatch(call ->
                                        call.getOriginOwner().getPackageName().endsWith(".solver"))))
                .hasSizeGreaterThan(8)
                .allMatch(type -> type.tryGetField("SUPPORT").isPresent(), "has a field SUPPORT");
    }

    /** The parallel model is public API, so its classes cannot move. */
    @Test
    void noOtherPackageHoldsFarMoreThan25Classes() {
        assertThat(CODE.stream()
                        .filter(type -> type.isTopLevelClass()
                                && !type.getSimpleName().equals("package-info")
                                && !type.getPackageName().equals("dev.telar.parallel.model"))
                        .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting())))
                .allSatisfy((name, count) -> assertThat(count).as(name).isLessThanOrEqualTo(28));
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("dev.telar.(**)").should().beFreeOfCycles().check(CODE);
    }
}
