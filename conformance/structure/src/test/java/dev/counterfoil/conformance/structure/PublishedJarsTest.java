package dev.counterfoil.conformance.structure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.counterfoil.harness.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What a user can rely on for every jar that the build installs. */
class PublishedJarsTest {
    /** The text of each published jar's pom, by its artifact. */
    private static final Map<String, String> POMS = new TreeMap<>();

    @BeforeAll
    static void readThePoms() throws IOException {
        collect(Project.file(""));
    }

    @Test
    void areTheBomsArtifacts() throws IOException {
        String bom = Files.readString(Project.file("bom/pom.xml"));
        String root = Files.readString(Project.file("pom.xml"));

        assertThat(elements(bom, "artifactId"))
                .filteredOn(artifact -> artifact.startsWith("counterfoil-") && !artifact.equals("counterfoil-bom"))
                .containsExactlyInAnyOrderElementsOf(POMS.keySet());
        assertThat(elements(bom, "version").get(0))
                .isEqualTo(elements(root, "version").get(0));
    }

    @Test
    void haveSourcesAndJavadoc() {
        POMS.forEach((artifact, pom) -> assertThat(pom)
                .as(artifact)
                .containsAnyOf("maven-source-plugin", "<classifier>sources")
                .containsAnyOf("maven-javadoc-plugin", "<classifier>javadoc"));
    }

    /** Users write these names into their {@code module-info.java}, so none may ever change. */
    @Test
    void keepTheirModuleNames() {
        List<String> names = new ArrayList<>();
        POMS.forEach((artifact, pom) -> names.add(artifact + " " + String.join(",", elements(pom, "module.name"))));

        assertThat(names)
                .containsExactly(
                        "counterfoil-adapters dev.counterfoil.adapters",
                        "counterfoil-cli dev.counterfoil.cli",
                        "counterfoil-core dev.counterfoil",
                        "counterfoil-interceptor dev.counterfoil.cdi",
                        "counterfoil-jaxrs-filters dev.counterfoil.jaxrs",
                        "counterfoil-jpa dev.counterfoil.jpa",
                        "counterfoil-platform dev.counterfoil.platform",
                        "counterfoil-quarkus dev.counterfoil.quarkus",
                        "counterfoil-quarkus-core dev.counterfoil.quarkus.core",
                        "counterfoil-quarkus-core-deployment dev.counterfoil.quarkus.core.deployment",
                        "counterfoil-quarkus-deployment dev.counterfoil.quarkus.deployment",
                        "counterfoil-sink-jdbc dev.counterfoil.sink.jdbc",
                        "counterfoil-sink-kafka dev.counterfoil.sink.kafka",
                        "counterfoil-sink-otel dev.counterfoil.sink.otel",
                        "counterfoil-test dev.counterfoil.test");
    }

    private static void collect(Path module) throws IOException {
        String pom = Files.readString(module.resolve("pom.xml")).replaceFirst("(?s)<parent>.*</parent>", "");
        if (elements(pom, "maven.install.skip").contains("true")) {
            return;
        }
        if (!elements(pom, "packaging").contains("pom")) {
            POMS.put(elements(pom, "artifactId").get(0), pom);
        }
        for (String child : elements(pom, "module")) {
            collect(module.resolve(child));
        }
    }

    private static List<String> elements(String xml, String name) {
        return Pattern.compile("<" + Pattern.quote(name) + ">([^<]*)</")
                .matcher(xml)
                .results()
                .map(found -> found.group(1))
                .toList();
    }
}
