package dev.counterfoil.internal.config;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Checks that Counterfoil's jars are all of one version, since they call each other's internal classes.
 *
 * <p>A jar's version is read from the descriptor that Maven puts into it. Release 0.1.0 has those too, and unlike
 * manifests they survive in an uber-jar.
 */
public final class JarVersions {
    /** Every artifact of the BOM. */
    static final List<String> ARTIFACTS = List.of(
            "counterfoil-core",
            "counterfoil-platform",
            "counterfoil-interceptor",
            "counterfoil-adapters",
            "counterfoil-jaxrs-filters",
            "counterfoil-jpa",
            "counterfoil-quarkus-core",
            "counterfoil-quarkus-core-deployment",
            "counterfoil-quarkus",
            "counterfoil-quarkus-deployment",
            "counterfoil-sink-jdbc",
            "counterfoil-sink-kafka",
            "counterfoil-sink-otel",
            "counterfoil-test",
            "counterfoil-cli");

    private JarVersions() {}

    /** Throws an {@link IllegalStateException} that lists the jars by version, if there is more than one version. */
    public static void requireOne(ClassLoader loader) {
        Map<String, Set<String>> artifactsByVersion = new TreeMap<>();
        for (String artifact : ARTIFACTS) {
            for (String version : versionsOf(artifact, loader)) {
                artifactsByVersion
                        .computeIfAbsent(version, any -> new TreeSet<>())
                        .add(artifact);
            }
        }
        if (artifactsByVersion.size() > 1) {
            throw new IllegalStateException("Counterfoil's jars have different versions: "
                    + artifactsByVersion.entrySet().stream()
                            .map(entry -> entry.getKey() + " (" + String.join(", ", entry.getValue()) + ")")
                            .collect(joining(" and "))
                    + ". Give them all one version by importing counterfoil-bom, and rebuild from clean.");
        }
    }

    /** Does the same, but only if the interceptor of release 0.1.0 is among the jars. */
    static void rejectFirstInterceptor(ClassLoader loader) {
        if (versionsOf("counterfoil-interceptor", loader).contains("0.1.0")) {
            requireOne(loader);
        }
    }

    private static List<String> versionsOf(String artifact, ClassLoader loader) {
        return PropertiesResources.read(loader, "META-INF/maven/dev.counterfoil/" + artifact + "/pom.properties")
                .stream()
                .map(descriptor -> descriptor.getProperty("version", "unknown"))
                .toList();
    }
}
