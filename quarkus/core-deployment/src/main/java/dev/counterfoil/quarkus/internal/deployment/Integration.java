package dev.counterfoil.quarkus.internal.deployment;

import io.quarkus.bootstrap.classloading.QuarkusClassLoader;
import io.quarkus.deployment.pkg.builditem.CurateOutcomeBuildItem;
import io.quarkus.maven.dependency.ResolvedDependency;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An optional part of the extension. Its classes are only named here, since they cannot be loaded on their own. */
@SuppressWarnings("ImmutableEnumChecker") // The lists are unmodifiable.
enum Integration {
    VERTX("event loops", "quarkus-vertx", List.of(), "vertx.VertxStorage"),
    HTTP(
            "HTTP requests",
            "quarkus-vertx-http",
            List.of(
                    "io.quarkus.vertx.http.runtime.filters.Filters",
                    "io.quarkus.vertx.http.runtime.filters.AbstractResponseWrapper",
                    "io.vertx.core.http.impl.HttpServerRequestWrapper"),
            "http.ExchangeFilters"),
    SECURITY(
            "logins and refusals",
            "quarkus-vertx-http",
            List.of(
                    "io.quarkus.security.spi.runtime.AuthenticationSuccessEvent",
                    "io.quarkus.vertx.http.runtime.security.FormAuthenticationEvent"),
            "http.SecurityEvents"),
    PORTABLE_JAXRS(
            "JAX-RS resources", "quarkus-vertx-http", List.of(), "jaxrs.ExchangeProperty", "jaxrs.ResourceFilters") {
        @Override
        boolean isWanted(Set<String> extensions) {
            return (extensions.contains("quarkus-resteasy") || extensions.contains("quarkus-rest"))
                    && !InstrumentedMethod.REQUEST_FACTORY.isAvailable();
        }
    },
    RESTEASY("RESTEasy's exception mappers", "quarkus-resteasy", List.of(), "jaxrs.ResteasyFeature"),
    SERVLETS("servlets", "quarkus-undertow", List.of(), "servlet.JoiningFilter"),
    GRAPHQL(
            "GraphQL operations",
            "quarkus-smallrye-graphql",
            List.of("io.smallrye.graphql.spi.EventingService"),
            "graphql.UnparsedDocuments"),
    GRPC(
            "gRPC calls",
            "quarkus-grpc",
            List.of(
                    "io.quarkus.grpc.GlobalInterceptor",
                    "io.quarkus.grpc.MutinyBean",
                    "io.vertx.ext.web.RoutingContext"),
            "grpc.GrpcInterceptor",
            "grpc.GrpcInterceptor$WithinContext"),
    WEBSOCKETS(
            "WebSocket connections",
            "quarkus-websockets-next",
            List.of(
                    "io.quarkus.websockets.next.runtime.WebSocketConnectionBase",
                    "io.quarkus.websockets.next.runtime.ConnectionManager$ConnectionListener"),
            "websockets.HandshakeStorage");

    private static final String PACKAGE = "dev.counterfoil.quarkus.internal.";

    private final String subject;
    private final String extension;
    private final List<String> needed;
    private final List<String> classes;

    /**
     * Describes an integration.
     *
     * @param extension the artifact that it serves
     * @param needed classes of that extension which another version may lack
     */
    Integration(String subject, String extension, List<String> needed, String... classes) {
        this.subject = subject;
        this.extension = extension;
        this.needed = needed;
        this.classes = Stream.of(classes).map(PACKAGE::concat).toList();
    }

    /** Returns the names of the artifacts of Quarkus that the application runs with. */
    static Set<String> extensionsOf(CurateOutcomeBuildItem application) {
        return application.getApplicationModel().getRuntimeDependencies().stream()
                .filter(dependency -> dependency.getGroupId().equals("io.quarkus"))
                .map(ResolvedDependency::getArtifactId)
                .collect(Collectors.toSet());
    }

    static boolean isPresent(String className) {
        return QuarkusClassLoader.isClassPresentAtRuntime(className);
    }

    boolean isWanted(Set<String> extensions) {
        return extensions.contains(extension);
    }

    boolean applies(Set<String> extensions) {
        return isWanted(extensions) && needed.stream().allMatch(Integration::isPresent);
    }

    List<String> classes() {
        return classes;
    }

    Optional<String> shortfall(Set<String> extensions) {
        return isWanted(extensions) && !applies(extensions)
                ? Optional.of("This version of Quarkus lacks what it takes to follow " + subject + ".")
                : Optional.empty();
    }
}
