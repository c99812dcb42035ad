package dev.counterfoil.conformance.structure;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.counterfoil.harness.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The dependency directions that ARCHITECTURE.md describes. */
class ArchitectureTest {
    private static final JavaClasses CORE = modules("core");
    private static final JavaClasses BELOW_ADAPTERS = modules("core", "platform", "interceptor");
    private static final JavaClasses ADAPTERS = modules("adapters", "jaxrs-filters", "quarkus/core");
    private static final JavaClasses INTEGRATIONS =
            modules("platform", "interceptor", "adapters", "jaxrs-filters", "quarkus/core");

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
    @ValueSource(strings = {"capture", "delivery", "mask"})
    void theSubpackagesFormNoCycle(String name) {
        slices().matching("dev.counterfoil.internal." + name + ".(*)..")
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
    void adaptersUseNothingOfCoreButTheSeam() {
        noClasses()
                .should()
                .dependOnClassesThat(resideInAPackage("dev.counterfoil.internal..")
                        .and(not(resideInAPackage("dev.counterfoil.internal.adapter"))))
                .check(ADAPTERS);
    }

    /** By name too: a class name in a string is a dependency that no compiler sees. */
    @Test
    void theLayersBelowKnowNoAdapter() throws IOException {
        Pattern above = Pattern.compile("dev[./]counterfoil[./](adapters|jaxrs|quarkus)|org[./]glassfish[./]weld[.]");

        assertThat(BELOW_ADAPTERS).isNotEmpty();
        for (JavaClass type : BELOW_ADAPTERS) {
            byte[] classFile =
                    Files.readAllBytes(Path.of(type.getSource().orElseThrow().getUri()));
            assertThat(above.matcher(new String(classFile, ISO_8859_1))
                            .results()
                            .map(MatchResult::group))
                    .as(type.getName())
                    .isEmpty();
        }
    }

    /** A Quarkus application with only routes, gRPC or GraphQL has none. */
    @Test
    void theLayersBelowNeedNoJaxRs() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAPackage("jakarta.ws.rs..")
                .check(BELOW_ADAPTERS);
    }

    @Test
    void integrationsNeitherMaskNorStore() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.counterfoil.internal.journal..", "dev.counterfoil.internal.log..")
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching(".*\\.(Masker|Policy|MethodPolicy|Delivery)")
                .check(INTEGRATIONS);
    }

    @ParameterizedTest
    @CsvSource({
        "org.glassfish.jersey.., .*(\\.jersey\\..*|JerseyClient)",
        "jakarta.servlet.., .*\\.(servlet|containers|spring)\\..*",
        "org.springframework.., .*\\.spring\\..*",
        "org.jboss.resteasy.., .*(\\.quarkus\\..*|QuarkusClient.*)",
        "io.smallrye.mutiny.., .*MutinyResults.*",
        "io.micrometer.., .*\\.Meters.*"
    })
    void anOptionalLibraryIsKnownOnlyToItsAdapter(String library, String adapter) {
        noClasses()
                .that()
                .haveNameNotMatching(adapter)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(INTEGRATIONS);
    }

    private static JavaClasses modules(String... names) {
        return new ClassFileImporter()
                .importPaths(Stream.of(names)
                        .map(name -> Project.file(name + "/target/classes"))
                        .toList());
    }
}
