package dev.counterfoil.platform.internal.methods;

import dev.counterfoil.internal.snapshot.Annotations;
import java.lang.annotation.Annotation;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The one table of the annotations that bind a parameter, field or setter to a named part of a request. */
public final class ParameterBindings {
    private static final String REST_HEADER = "org.jboss.resteasy.reactive.RestHeader";

    /** Each has the name as its {@code value}. Where that may be left out, the name in the source is meant. */
    private static final Set<String> ANNOTATIONS = Set.of(
            "io.quarkus.vertx.web.Header",
            "io.quarkus.vertx.web.Param",
            "io.quarkus.websockets.next.PathParam",
            "jakarta.websocket.server.PathParam",
            "jakarta.ws.rs.CookieParam",
            "jakarta.ws.rs.FormParam",
            "jakarta.ws.rs.HeaderParam",
            "jakarta.ws.rs.MatrixParam",
            "jakarta.ws.rs.PathParam",
            "jakarta.ws.rs.QueryParam",
            "org.eclipse.microprofile.graphql.Name",
            "org.glassfish.jersey.media.multipart.FormDataParam",
            "org.jboss.resteasy.annotations.jaxrs.CookieParam",
            "org.jboss.resteasy.annotations.jaxrs.FormParam",
            "org.jboss.resteasy.annotations.jaxrs.HeaderParam",
            "org.jboss.resteasy.annotations.jaxrs.MatrixParam",
            "org.jboss.resteasy.annotations.jaxrs.PathParam",
            "org.jboss.resteasy.annotations.jaxrs.QueryParam",
            "org.jboss.resteasy.reactive.RestCookie",
            "org.jboss.resteasy.reactive.RestForm",
            REST_HEADER,
            "org.jboss.resteasy.reactive.RestMatrix",
            "org.jboss.resteasy.reactive.RestPath",
            "org.jboss.resteasy.reactive.RestQuery");

    /** The default {@code value} of the annotations of Vert.x routes and WebSockets Next. */
    private static final String ELEMENT_NAME = "<<element name>>";

    private static final Pattern WORD_START = Pattern.compile("(?<=[a-z0-9])(?=[A-Z])");

    private ParameterBindings() {}

    /**
     * Returns the name in the request, if an annotation binds the element.
     *
     * @param sourceName the element's name in the source, or null if that is not known
     */
    public static Optional<String> boundName(Annotations annotations, @Nullable String sourceName) {
        return annotations.all().stream()
                .filter(annotation ->
                        ANNOTATIONS.contains(annotation.annotationType().getName()))
                .flatMap(annotation -> nameBy(annotation, sourceName).stream())
                .findFirst();
    }

    private static Optional<String> nameBy(Annotation binding, @Nullable String sourceName) {
        if (Annotations.member(binding, "value") instanceof String given
                && !given.isBlank()
                && !given.equals(ELEMENT_NAME)) {
            return Optional.of(given);
        }
        // Quarkus reads "@RestHeader String accountNumber" from the header Account-Number.
        boolean header = binding.annotationType().getName().equals(REST_HEADER);
        return Optional.ofNullable(sourceName)
                .map(name -> header ? WORD_START.matcher(name).replaceAll("-").toLowerCase(Locale.ROOT) : name);
    }
}
