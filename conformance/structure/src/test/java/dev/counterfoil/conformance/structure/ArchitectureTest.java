package dev.counterfoil.conformance.structure;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.counterfoil.harness.Project;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The dependency directions that ARCHITECTURE.md describes. */
class ArchitectureTest {
    private static final JavaClasses CORE = modules("core");
    private static final JavaClasses ADAPTERS = modules("interceptor", "jaxrs-filters", "quarkus/runtime");

    @Test
    void coreNeedsOnlyTheJdk() {
        classes()
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "dev.counterfoil",
                        "dev.counterfoil.internal..",
                        "java..",
                        "javax.crypto..",
                        "javax.management..",
                        "org.jspecify..")
                .check(CORE);
    }

    @Test
    void coresPackagesFormNoCycle() {
        slices().matching("dev.counterfoil.internal.(*)..")
                .should()
                .beFreeOfCycles()
                .check(CORE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            json     | json
            config   | config
            mask     | mask config json diagnostics
            snapshot | snapshot mask config json diagnostics
            policy   | policy config diagnostics
            record   | record policy mask json
            delivery | delivery record config diagnostics
            journal  | journal delivery record policy config json diagnostics
            log      | log delivery record policy config json diagnostics
            capture  | capture delivery record policy snapshot mask config json diagnostics
            """)
    void eachPackageOfCoreUsesOnlyThoseBeforeIt(String name, String allowed) {
        String[] packages = Stream.concat(
                        Stream.of("dev.counterfoil", "java..", "javax..", "org.jspecify.."),
                        Stream.of(allowed.split(" ")).map(each -> "dev.counterfoil.internal." + each + ".."))
                .toArray(String[]::new);

        classes()
                .that()
                .resideInAPackage("dev.counterfoil.internal." + name + "..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(packages)
                .check(CORE);
    }

    @Test
    void adaptersNeitherMaskNorStore() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.counterfoil.internal.journal..", "dev.counterfoil.internal.log..")
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching(".*\\.(Masker|Policy|MethodPolicy|Delivery)")
                .check(ADAPTERS);
    }

    @ParameterizedTest
    @CsvSource({
        "org.glassfish.jersey.., .*(\\.jersey\\..*|JerseyClient)",
        "jakarta.servlet.., .*\\.servlet\\..*",
        "org.jboss.resteasy.., .*(\\.quarkus\\..*|QuarkusClient)",
        "io.smallrye.mutiny.., .*MutinyReturns.*",
        "io.micrometer.., .*\\.Meters.*"
    })
    void anOptionalLibraryIsKnownOnlyToItsAdapter(String library, String adapter) {
        noClasses()
                .that()
                .haveNameNotMatching(adapter)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(ADAPTERS);
    }

    private static JavaClasses modules(String... names) {
        return new ClassFileImporter()
                .importPaths(Stream.of(names)
                        .map(name -> Project.file(name + "/target/classes"))
                        .toList());
    }
}
