package dev.counterfoil.adapters.internal.servlet;

import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletRegistration;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** What a servlet leaves to the {@link AdmissionFilter} before it. */
enum ServletKind {
    /** It reports its own route, and admits a request itself once it knows the method and the user. */
    JAX_RS("org.glassfish.jersey.", "org.jboss.resteasy.", "com.ibm.websphere.jaxrs.", "io.openliberty.restfulWS"),

    /** Its framework's adapter reports the route. */
    ROUTER("org.springframework.web.servlet."),

    PLAIN;

    @SuppressWarnings("ImmutableEnumChecker") // It is.
    private final List<String> packages;

    ServletKind(String... packages) {
        this.packages = List.of(packages);
    }

    static ServletKind of(ServletContext context, String servlet) {
        ServletRegistration registration = context.getServletRegistration(servlet);
        String className = registration == null ? null : registration.getClassName();
        List<String> names = className == null ? List.of() : lineage(className, context);
        return Stream.of(values())
                .filter(kind ->
                        names.stream().anyMatch(name -> kind.packages.stream().anyMatch(name::startsWith)))
                .findFirst()
                .orElse(PLAIN);
    }

    /** Returns the names of a class and its superclasses, as far as the application can see them. */
    private static List<String> lineage(String className, ServletContext context) {
        try {
            Class<?> type = Class.forName(className, false, context.getClassLoader());
            return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                    .map(Class::getName)
                    .toList();
        } catch (ClassNotFoundException | LinkageError hidden) {
            return List.of(className);
        }
    }
}
